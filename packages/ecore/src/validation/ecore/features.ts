import type { Diagnostic } from '@emfkit/common-util';
import { codecOf } from '../../facts/codecs.js';
import { groupOf, mixedFeatureOf } from '../../facts/extended-meta-data.js';
import { hierarchyOf } from '../../facts/hierarchy.js';
import { ECORE_URI, isClass, isEnum, isFeatureMap, isReference, XML_NAMESPACE_URI } from '../../facts/kinds.js';
import { describeValue } from '../../store/labels.js';
import type { EAttribute, EOperation, EReference, EStructuralFeature, ETypedElement } from '../../types/metamodel.js';
import { tryParse } from '../../values/index.js';
import { facetCheckOf } from '../facets/facets.js';
import { baseChain, relatedTypes, type SchemaType, schemaTypeOf } from '../facets/schema-types.js';
import { checkUnique } from './names.js';
import type { Rules } from './rule.js';

/** Whether a feature's values are left out of files. Those of a transient one may be saved in a feature map. */
function isNeverSaved(feature: EStructuralFeature): boolean {
  const owner = feature.eContainingClass;
  return feature.transient && (owner === null || (mixedFeatureOf(owner) === null && groupOf(feature) === null));
}

/** Whether Java knows the literals of a type. For any other, generated code may read them as it likes. */
function hasKnownLiterals(type: SchemaType, enclosing: readonly SchemaType[] = []): boolean {
  if (enclosing.includes(type)) return false;
  return baseChain(type).some((base) => {
    if (typeof base === 'string' || [ECORE_URI, XML_NAMESPACE_URI].includes(base.ePackage?.nsURI ?? '')) return true;
    const parts = [...relatedTypes(base, 'itemType'), ...relatedTypes(base, 'memberTypes')];
    return parts.length > 0 && parts.every((part) => hasKnownLiterals(part, [...enclosing, type]));
  });
}

export const TYPED_ELEMENT_RULES: Rules<ETypedElement> = {
  ValidLowerBound({ lowerBound }, report) {
    if (lowerBound < 0) report(`its lower bound is ${lowerBound}. Make it 0 or more.`);
  },
  ValidUpperBound({ upperBound }, report) {
    if (upperBound !== 0 && upperBound >= -2) return;
    report(`its upper bound is ${upperBound}. Make it 1 or more, -1 for any number, or -2 for unspecified.`);
  },
  ConsistentBounds({ lowerBound, upperBound }, report) {
    if (upperBound < 0 || lowerBound <= upperBound) return;
    report(`its lower bound ${lowerBound} is above its upper bound ${upperBound}. Change one of them.`);
  },
  ValidType(element, report) {
    if (element.eGenericType === null && !('eParameters' in element)) report('it has no type. Give it one.');
  },
};

export const OPERATION_RULES: Rules<EOperation> = {
  UniqueParameterNames: ({ eParameters }, report) => checkUnique(eParameters, 'parameters', report),
  UniqueTypeParameterNames: ({ eTypeParameters }, report) => checkUnique(eTypeParameters, 'type parameters', report),
  NoRepeatingVoid({ eType, upperBound }, report) {
    if (eType === null && upperBound !== 1) report('it returns nothing. Give it a type, or an upper bound of 1.');
  },
};

export const FEATURE_RULES: Rules<EStructuralFeature> = {
  ValidDefaultValueLiteral({ defaultValueLiteral: literal, eType }, report) {
    if (literal === null) return;
    if (eType === null || isClass(eType)) return report('only a data type can have a default value. Remove it.');
    const codec = codecOf(eType);
    const value = tryParse(codec, literal);
    if (value === undefined) {
      const problem = `its default ${describeValue(literal)} is no literal of ${eType.name}. Correct or remove it.`;
      if (isEnum(eType)) report(problem, { severity: 'warning' });
      else if (hasKnownLiterals(schemaTypeOf(eType))) report(problem);
      return;
    }
    const broken: Diagnostic[] = [];
    facetCheckOf(eType)?.(value, broken);
    const error = broken.find(({ severity }) => severity === 'error');
    if (error) report(`its default ${error.message}.`);
  },
};

export const ATTRIBUTE_RULES: Rules<EAttribute> = {
  ConsistentTransient(attribute, report) {
    const type = attribute.eAttributeType;
    if (type === null || type.serializable || isFeatureMap(attribute) || isNeverSaved(attribute)) return;
    report(`its type ${type.name} is not serializable. Make the attribute transient.`);
  },
};

export const REFERENCE_RULES: Rules<EReference> = {
  ConsistentOpposite(reference, report) {
    const { eOpposite: opposite, eType } = reference;
    if (opposite === null) return;
    const its = `its opposite '${opposite.name}'`;
    const owner = opposite.eContainingClass;
    const isUnmatched = opposite.eOpposite !== reference;
    const isForeign = eType !== null && owner !== null && owner !== eType;
    if (reference.eContainingClass !== null && (isUnmatched || isForeign)) {
      if (isUnmatched) report(`${its} does not have it as its own opposite. Set eOpposite on both.`);
      if (isForeign) report(`${its} belongs to ${owner.name}. Choose a reference of its type ${eType.name}.`);
    } else if (isNeverSaved(reference) && !isNeverSaved(opposite) && opposite.resolveProxies && !opposite.containment) {
      report(`it is transient, but ${its} is saved and resolves proxies. Make both transient, or neither.`);
    } else if (reference.containment && opposite.containment) {
      report(`both it and ${its} are containments. Only one can be.`);
    } else if (opposite === reference) {
      report('it is its own opposite. Use two references, or no opposite.');
    }
  },
  SingleContainer({ container, upperBound }, report) {
    if (container && upperBound !== 1) report('an object has one container. Set the upper bound to 1.');
  },
  ConsistentKeys({ eKeys, eReferenceType: type }, report) {
    for (const key of eKeys) {
      if (type === null || hierarchyOf(type).features.includes(key)) continue;
      report(`its key '${key.name}' is no attribute of ${type.name}. Choose one that is.`);
    }
  },
  ConsistentUnique({ many, unique, containment, eOpposite }, report) {
    if (!many || unique || (!containment && eOpposite === null)) return;
    report('a containment or a reference with an opposite cannot hold an object twice. Set unique to true.');
  },
  ConsistentContainer(reference, report) {
    const type = reference.eReferenceType;
    if (!reference.containment || reference.eContainingClass === null || type === null) return;
    const rival = hierarchyOf(type).features.find(
      (feature) => isReference(feature) && feature.required && feature.container && feature.eOpposite !== reference,
    );
    if (rival === undefined) return;
    report(`it can hold nothing, as each ${type.name} must be in its '${rival.name}'. Make that reference optional.`);
  },
};
