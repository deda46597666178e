/** The two packages that schema-based models build on. Each is made when it is first asked for. */
import { codecOf, ecoreNameOf } from '../facts/codecs.js';
import { EXTENDED_META_DATA } from '../facts/extended-meta-data.js';
import { XML_NAMESPACE_URI, XML_TYPE_URI } from '../facts/kinds.js';
import type { DynamicEObject, FeatureMap } from '../types/e-object.js';
import type { EDataType, EPackage, EStructuralFeature } from '../types/metamodel.js';
import { definePackage } from './define-package.js';
import type { DataTypeDefinition, ElementDefinition, FeatureDefinition, TypeReference } from './definition.js';
import { freeze } from './ecore-package.js';

type Details = Record<string, string>;

const xml = (details: Details): ElementDefinition => ({ annotations: { [EXTENDED_META_DATA]: details } });
const map = (details: Details, derived?: true): FeatureDefinition => ({
  type: 'EFeatureMapEntry',
  many: true,
  unique: false,
  derived,
  ...xml(details),
});
const attribute = (type: TypeReference, name: string, details?: Details): FeatureDefinition => ({
  type,
  ...xml({ kind: 'attribute', name, ...details }),
});
const prefixes = (name: string): FeatureDefinition => ({
  ...attribute('EStringToStringMapEntry', name),
  many: true,
  transient: true,
  containment: true,
  resolveProxies: false,
});
const TARGET = { namespace: '##targetNamespace' };
const content = (type: string, name: string): FeatureDefinition => ({
  type,
  upperBound: -2,
  derived: true,
  ...xml({ kind: 'element', name, ...TARGET }),
});
const mixed = (): FeatureDefinition => map({ kind: 'elementWildcard', name: ':mixed' });
const rootFeatures = (): Record<string, FeatureDefinition> => ({
  mixed: mixed(),
  xMLNSPrefixMap: prefixes('xmlns:prefix'),
  xSISchemaLocation: prefixes('xsi:schemaLocation'),
});

/** XML Schema's built-in types: the Java class and the facets of each, by its XML name. */
function schemaTypes(): Record<string, DataTypeDefinition> {
  const [TEXT, BIG] = ['java.lang.String', 'java.math.BigInteger'];
  const collapse = { whiteSpace: 'collapse' };
  const types: [name: string, javaClass: string, details?: Details][] = [
    ['anySimpleType', 'java.lang.Object'],
    ['string', TEXT, { whiteSpace: 'preserve' }],
    ['normalizedString', TEXT, { baseType: 'string', whiteSpace: 'replace' }],
    ['token', TEXT, { baseType: 'normalizedString', ...collapse }],
    ['language', TEXT, { baseType: 'token', pattern: '[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*' }],
    ['Name', TEXT, { baseType: 'token', pattern: '\\i\\c*' }],
    ['NCName', TEXT, { baseType: 'Name', pattern: '[\\i-[:]][\\c-[:]]*' }],
    ['NMTOKEN', TEXT, { baseType: 'token', pattern: '\\c+' }],
    ['anyURI', TEXT, collapse],
    ['decimal', 'java.math.BigDecimal', collapse],
    ['duration', 'javax.xml.datatype.Duration', collapse],
    ['integer', BIG],
    ['nonNegativeInteger', BIG, { baseType: 'integer', minInclusive: '0' }],
    ['nonPositiveInteger', BIG, { baseType: 'integer', maxInclusive: '0' }],
    ['positiveInteger', BIG, { baseType: 'nonNegativeInteger', minInclusive: '1' }],
    ['negativeInteger', BIG, { baseType: 'nonPositiveInteger', maxInclusive: '-1' }],
    ['unsignedLong', BIG, { baseType: 'nonNegativeInteger', maxInclusive: String(2n ** 64n - 1n), minInclusive: '0' }],
  ];
  for (const name of ['ENTITY', 'ID', 'IDREF']) types.push([name, TEXT, { baseType: 'NCName' }]);
  for (const name of ['base64Binary', 'hexBinary']) types.push([name, 'byte[]', collapse]);
  for (const name of ['NOTATION', 'QName']) types.push([name, 'javax.xml.namespace.QName', collapse]);
  for (const name of ['date', 'dateTime', 'gDay', 'gMonth', 'gMonthDay', 'gYear', 'gYearMonth', 'time']) {
    types.push([name, 'javax.xml.datatype.XMLGregorianCalendar', collapse]);
  }
  for (const [name, itemType] of Object.entries({ ENTITIES: 'ENTITY', IDREFS: 'IDREF', NMTOKENS: 'NMTOKEN' })) {
    const baseType = `${name}_._base`;
    types.push([name, 'java.util.List', { baseType, minLength: '1' }], [baseType, 'java.util.List', { itemType }]);
  }
  const primitive = (name: string, javaType: string, details?: Details): void => {
    const wrapper = javaType === 'int' ? 'Integer' : ecoreNameOf(javaType);
    types.push([name, javaType, details], [`${name}:Object`, `java.lang.${wrapper}`, { baseType: name }]);
  };
  for (const name of ['boolean', 'double', 'float']) primitive(name, name, collapse);
  for (const name of ['byte', 'short', 'int', 'long']) primitive(name, name);
  primitive('unsignedByte', 'short', { maxInclusive: '255', minInclusive: '0' });
  primitive('unsignedShort', 'int', { maxInclusive: '65535', minInclusive: '0' });
  primitive('unsignedInt', 'long', { maxInclusive: '4294967295', minInclusive: '0' });

  const named = types.map(
    ([name, instanceTypeName, details]) =>
      [ecoreNameOf(name), { instanceTypeName, ...xml({ name, ...details }) }] as const,
  );
  return Object.fromEntries(named.sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)));
}

function defineXMLType(): EPackage {
  const any = { wildcards: '##any', processing: 'lax' };
  const simple = (type: string, name: string): FeatureDefinition => ({ type, ...xml({ name, kind: 'simple' }) });
  const text = (): EStructuralFeature =>
    xmlTypePackage().getEClass('XMLTypeDocumentRoot').getEStructuralFeature('text') as EStructuralFeature;
  const typeOf = (self: DynamicEObject): EDataType =>
    (self.instanceType as EDataType | null) ?? xmlTypePackage().getEDataType('String');
  return definePackage({
    name: 'type',
    nsPrefix: 'ecore.xml.type',
    nsURI: XML_TYPE_URI,
    classes: {
      AnyType: {
        ...xml({ name: 'anyType', kind: 'mixed' }),
        features: {
          mixed: mixed(),
          any: map({ kind: 'elementWildcard', name: ':1', ...any }, true),
          anyAttribute: map({ kind: 'attributeWildcard', name: ':2', ...any }),
        },
      },
      ProcessingInstruction: {
        ...xml({ name: 'processingInstruction_._type', kind: 'empty' }),
        features: { data: attribute('String', 'data'), target: { ...attribute('String', 'target'), required: true } },
      },
      SimpleAnyType: {
        ...xml({ name: 'simpleAnyType', kind: 'simple' }),
        extends: ['AnyType'],
        features: {
          rawValue: { ...simple('String', ':3'), derived: true },
          value: { ...simple('AnySimpleType', ':4'), derived: true },
          instanceType: { ...simple('EDataType', ':5'), required: true, resolveProxies: false },
        },
        implementation: {
          rawValue: {
            get(self) {
              const parts = (self.mixed as FeatureMap).list(text());
              return parts.length === 0 ? null : parts.join('');
            },
            set: (self, value: string | null) => self.eSet('mixed', value === null ? [] : [{ feature: text(), value }]),
          },
          value: {
            get: (self) => (self.rawValue === null ? null : codecOf(typeOf(self)).parse(self.rawValue as string)),
            set: (self, value: unknown) =>
              self.eSet('rawValue', value === null ? null : codecOf(typeOf(self)).print(value)),
          },
        },
      },
      XMLTypeDocumentRoot: {
        ...xml({ name: '', kind: 'mixed' }),
        features: {
          ...rootFeatures(),
          cDATA: { ...content('String', 'cDATA'), unique: false },
          comment: { ...content('String', 'comment'), unique: false },
          processingInstruction: {
            ...content('ProcessingInstruction', 'processingInstruction'),
            containment: true,
            resolveProxies: false,
          },
          text: { ...content('String', 'text'), unique: false },
        },
      },
    },
    dataTypes: schemaTypes(),
  });
}

function defineXMLNamespace(): EPackage {
  const type = (name: string): EDataType => xmlTypePackage().getEDataType(name);
  const string = (details: Details): DataTypeDefinition => ({ instanceTypeName: 'java.lang.String', ...xml(details) });
  const [space, noLanguage] = ['space_._type', 'lang_._type_._member_._1'];
  return definePackage({
    name: 'namespace',
    nsPrefix: 'xml',
    nsURI: XML_NAMESPACE_URI,
    classes: {
      XMLNamespaceDocumentRoot: {
        ...xml({ name: '', kind: 'mixed' }),
        features: {
          ...rootFeatures(),
          base: attribute(type('AnyURI'), 'base', TARGET),
          id: { ...attribute(type('ID'), 'id', TARGET), id: true },
          lang: attribute('LangType', 'lang', TARGET),
          space: { ...attribute('SpaceType', 'space', TARGET), unsettable: true },
        },
      },
    },
    enums: { SpaceType: { literals: ['default', 'preserve'], ...xml({ name: space }) } },
    dataTypes: {
      LangType: string({ name: 'lang_._type', memberTypes: `${XML_TYPE_URI}#language ${noLanguage}` }),
      LangTypeNull: string({ name: noLanguage, baseType: `${XML_TYPE_URI}#string`, enumeration: '' }),
      SpaceTypeObject: {
        instanceTypeName: 'org.eclipse.emf.common.util.Enumerator',
        ...xml({ name: `${space}:Object`, baseType: space }),
      },
    },
  });
}

let xmlType: EPackage | undefined;
let xmlNamespace: EPackage | undefined;

/** XMLType: the data types of XML Schema, and the classes for content that no schema describes. */
export function xmlTypePackage(): EPackage {
  return (xmlType ??= freeze(defineXMLType()));
}

/** XMLNamespace: the attributes `xml:base`, `xml:id`, `xml:lang` and `xml:space`. */
export function xmlNamespacePackage(): EPackage {
  return (xmlNamespace ??= freeze(defineXMLNamespace()));
}

export function builtInXMLPackage(nsURI: string): EPackage | undefined {
  return nsURI === XML_TYPE_URI ? xmlTypePackage() : nsURI === XML_NAMESPACE_URI ? xmlNamespacePackage() : undefined;
}
