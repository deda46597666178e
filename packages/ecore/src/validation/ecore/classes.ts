import { isDocumentRoot } from '../../facts/extended-meta-data.js';
import { hierarchyOf } from '../../facts/hierarchy.js';
import { isAttribute, isMapEntryClass } from '../../facts/kinds.js';
import type { EClass, ETypedElement, EModelElement, EOperation, EStructuralFeature } from '../../types/metamodel.js';
import { checkDistinct, groupByKnown } from './names.js';
import type { Rules } from './rule.js';
import { conflictingSuperTypes } from './substitution.js';

/** Whether an annotation keeps an operation, or an accessor such as `Get`, out of generated interfaces. */
function isSuppressed(element: EModelElement, accessor = ''): boolean {
  const annotation = element.getEAnnotation('http://www.eclipse.org/emf/2002/GenModel');
  return annotation?.details.getValue(`suppressed${accessor}Visibility`) === 'true';
}

/** Whether one supertype has all of some features, so that a clash among them is reported there. */
function isInherited(eClass: EClass, features: readonly EStructuralFeature[]): boolean {
  return eClass.eSuperTypes.some((superType) =>
    features.every((feature) => hierarchyOf(superType).lineage.has(feature.eContainingClass as EClass)),
  );
}

function visibleOperations(eClass: EClass): Map<string, EOperation[]> {
  return groupByKnown(eClass.eOperations, (operation) => (isSuppressed(operation) ? null : operation.name));
}

/** Whether an operation's parameters have the types of some elements, as Java sees them. */
function takes({ eParameters }: EOperation, types: readonly ETypedElement[]): boolean {
  const inJava = ({ eType }: ETypedElement): unknown => eType?.instanceClassName ?? eType;
  const isSame = (a: ETypedElement, b: ETypedElement): boolean => a.many === b.many && inJava(a) === inJava(b);
  return eParameters.length === types.length && eParameters.every((each, index) => isSame(each, types[index]));
}

/** The methods that Java generates for a feature: their names and parameter types. */
function accessorsOf(feature: EStructuralFeature): [string, ETypedElement[]][] {
  const { name, eType, many, changeable, unsettable } = feature;
  if (!name || eType === null) return [];
  const accessors: [string, string | false, ETypedElement[]][] = [
    ['Get', !many && eType.instanceClassName === 'boolean' ? 'is' : 'get', []],
    ['Set', changeable && !many && 'set', [feature]],
    ['IsSet', unsettable && 'isSet', []],
    ['Unset', unsettable && 'unset', []],
  ];
  return accessors
    .filter(([kind, prefix]) => prefix && !isSuppressed(feature, kind))
    .map(([, prefix, types]) => [`${prefix}${name[0].toUpperCase()}${name.slice(1)}`, types]);
}

export const CLASS_RULES: Rules<EClass> = {
  InterfaceIsAbstract(eClass, report) {
    if (eClass.interface && !eClass.abstract) report('an interface must be abstract. Set abstract to true.');
  },
  AtMostOneID(eClass, report) {
    // A document root lists what other objects may have.
    if (isDocumentRoot(eClass)) return;
    const [first, ...others] = hierarchyOf(eClass).features.filter((feature) => isAttribute(feature) && feature.iD);
    const second = others.find((other) => !isInherited(eClass, [first, other]));
    if (second) report(`both '${first.name}' and '${second.name}' are IDs. Keep one.`);
  },
  UniqueFeatureNames(eClass, report) {
    checkDistinct(hierarchyOf(eClass).features, 'features', report, (group) => isInherited(eClass, group));
  },
  UniqueOperationSignatures(eClass, report) {
    for (const [name, overloads] of visibleOperations(eClass)) {
      overloads.forEach((operation, index) => {
        const types = [...operation.eParameters];
        for (const other of overloads.slice(0, index)) {
          if (takes(other, types)) report(`two operations '${name}' have the same parameter types. Rename one.`);
        }
      });
    }
  },
  NoCircularSuperTypes(eClass, report) {
    if (!hierarchyOf(eClass).superTypes.includes(eClass)) return;
    report('it inherits from itself. Remove one of the supertypes that form the circle.');
  },
  WellFormedMapEntryClass(eClass, report) {
    const { superTypes, featuresByName } = hierarchyOf(eClass);
    if (isMapEntryClass(eClass)) {
      for (const name of ['key', 'value']) {
        if (!featuresByName.has(name)) report(`a map entry class needs a feature named '${name}'. Add one.`);
      }
    } else if (superTypes.some(isMapEntryClass)) {
      report("it inherits from a map entry class. Set its instance class name to 'java.util.Map$Entry'.");
    }
  },
  ConsistentSuperTypes(eClass, report) {
    const repeated = [...groupByKnown(eClass.eGenericSuperTypes, (type) => type.eClassifier).values()].flatMap((uses) =>
      uses.slice(1),
    );
    for (const { eClassifier } of repeated) report(`it lists '${eClassifier?.name}' as a supertype twice. Remove one.`);
    for (const { name } of repeated.length > 0 ? [] : conflictingSuperTypes(eClass)) {
      report(`it inherits from '${name}' with different type arguments. Make them agree.`);
    }
  },
  DisjointFeatureAndOperationSignatures(eClass, report) {
    const operations = visibleOperations(eClass);
    for (const feature of eClass.eStructuralFeatures) {
      for (const [name, types] of accessorsOf(feature)) {
        for (const operation of operations.get(name) ?? []) {
          if (!takes(operation, types)) continue;
          report(`the operation '${name}' clashes with Java's accessor for '${feature.name}'. Rename one of them.`);
        }
      }
    }
  },
};
