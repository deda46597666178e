import { definePackage, Ecore, type FeatureDefinition, xmlTypePackage } from '@emfkit/ecore';

const xml = (details: Record<string, string>): Pick<FeatureDefinition, 'annotations'> => ({
  annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details },
});
const own = { namespace: '##targetNamespace' };
const text = xmlTypePackage().getEDataType('String');
const map = (details: Record<string, string>): FeatureDefinition => ({
  type: 'EFeatureMapEntry',
  many: true,
  unique: false,
  ...xml(details),
});
const rootMap = (name: string): FeatureDefinition => ({
  type: Ecore.EStringToStringMapEntry,
  many: true,
  containment: true,
  transient: true,
  ...xml({ kind: 'attribute', name }),
});

/** A metamodel as Eclipse derives one from an XML schema. */
export const journal = definePackage({
  name: 'journal',
  nsURI: 'urn:journal',
  classes: {
    Root: {
      ...xml({ name: '', kind: 'mixed' }),
      features: {
        mixed: map({ kind: 'elementWildcard', name: ':mixed' }),
        xMLNSPrefixMap: rootMap('xmlns:prefix'),
        xSISchemaLocation: rootMap('xsi:schemaLocation'),
        issue: {
          type: 'Issue',
          containment: true,
          derived: true,
          upperBound: -2,
          ...xml({ kind: 'element', name: 'issue', ...own }),
        },
      },
    },
    Issue: {
      ...xml({ name: 'issue_._type', kind: 'elementOnly' }),
      features: {
        paragraphs: {
          type: 'Paragraph',
          many: true,
          containment: true,
          ...xml({ kind: 'element', name: 'p', ...own }),
        },
        prices: { type: 'Price', many: true, containment: true, ...xml({ kind: 'element', name: 'price' }) },
        best: { type: 'Price', resolveProxies: false, ...xml({ kind: 'element', name: 'best' }) },
        values: { type: 'EObject', many: true, containment: true, ...xml({ kind: 'element', name: 'value' }) },
        any: map({ kind: 'elementWildcard', name: ':1', wildcards: '##other', processing: 'lax' }),
        anyAttribute: map({ kind: 'attributeWildcard', name: ':2', wildcards: '##other', processing: 'lax' }),
        topics: { type: text, many: true, ...xml({ kind: 'attribute', name: 'topic-list' }) },
      },
    },
    Paragraph: {
      ...xml({ kind: 'mixed' }),
      features: {
        mixed: map({ kind: 'elementWildcard', name: ':mixed' }),
        bold: { type: text, many: true, derived: true, unique: false, ...xml({ kind: 'element', name: 'b' }) },
      },
    },
    Price: {
      ...xml({ kind: 'simple' }),
      features: {
        amount: { type: xmlTypePackage().getEDataType('Decimal'), ...xml({ kind: 'simple', name: ':0' }) },
        id: { type: text, id: true, ...xml({ kind: 'attribute', name: 'id' }) },
      },
    },
  },
});

export const ISSUE = `<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet href="issue.xsl"?>
<j:issue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="http://www.w3.org/2001/XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" o:rank="1" topic-list="a b">
  <j:p>Read <b>this</b><?page break?> &amp; that.</j:p>
  <price id="p1">1.50</price>
  <best>p1</best>
  <value xsi:type="xs:int">5</value>
  <value a="1">free<u/></value>
  <o:note k="v">t<o:sub/></o:note>
</j:issue>`;
