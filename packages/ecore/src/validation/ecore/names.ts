import { isClass, isEnum, XML_NAMESPACE_URI } from '../../facts/kinds.js';
import { perMetamodelVersion } from '../../facts/version.js';
import { describeValue } from '../../store/labels.js';
import { groupBy } from '../../basics/group-by.js';
import type { EAnnotation, EClassifier, EEnum, ENamedElement, EPackage } from '../../types/metamodel.js';
import type { Report, Rules } from './rule.js';
import { isNCName, isTypeName, isWellFormedName, isWellFormedURI } from './syntax.js';

/** The items by key. Those whose key is null are left out. */
export function groupByKnown<T, K>(items: Iterable<T>, keyOf: (item: T) => K | null): Map<K, T[]> {
  const groups = groupBy(items, keyOf);
  groups.delete(null);
  return groups as Map<K, T[]>;
}

/** Reports each name that several elements have. */
export function checkUnique(elements: Iterable<ENamedElement>, what: string, report: Report): void {
  for (const [name, { length }] of groupByKnown(elements, (element) => element.name)) {
    if (length > 1) report(`${length} ${what} are named '${name}'. Rename all but one.`);
  }
}

/**
 * As `checkUnique`, and warns of names that differ only in case and underscores, which clash in generated Java.
 * `isReported` tells the clashes that are the fault of another element.
 */
export function checkDistinct<T extends ENamedElement>(
  elements: Iterable<T>,
  what: string,
  report: Report,
  isReported?: (group: T[]) => boolean,
): void {
  for (const group of groupByKnown(elements, ({ name }) => name?.replaceAll('_', '').toUpperCase() ?? null).values()) {
    if (group.length === 1 || isReported?.(group)) continue;
    const names = [...new Set(group.map(({ name }) => `'${name}'`))];
    if (names.length < group.length) {
      report(`${group.length} ${what} are named ${names.join(' or ')}. Rename all but one.`);
    } else {
      const problem = `the ${what} ${names.join(' and ')} differ only in case or underscores. Rename all but one.`;
      report(problem, { severity: 'warning' });
    }
  }
}

function malformed(feature: string, value: string | null, advice: string): string {
  return `its ${feature} ${value === null ? 'is missing' : `${describeValue(value)} is malformed`}. ${advice}.`;
}

const URI_ADVICE = "Use a URI such as 'http://example.org/library', with its scheme in lower case and no spaces";

const packagesByURI = perMetamodelVersion((root: EPackage) => {
  const all = new Set([root]);
  for (const ePackage of all) for (const subpackage of ePackage.eSubpackages) all.add(subpackage);
  return groupByKnown(all, (ePackage) => ePackage.nsURI);
});

export const NAMED_ELEMENT_RULES: Rules<ENamedElement> = {
  WellFormedName({ name }, report) {
    if (isWellFormedName(name)) return;
    report(malformed('name', name, 'Use letters, digits and underscores, and no digit first'));
  },
};

export const ANNOTATION_RULES: Rules<EAnnotation> = {
  WellFormedSourceURI({ source }, report) {
    if (source !== null && !isWellFormedURI(source)) report(malformed('source', source, URI_ADVICE));
  },
};

export const PACKAGE_RULES: Rules<EPackage> = {
  WellFormedNsURI({ nsURI }, report) {
    if (!isWellFormedURI(nsURI)) report(malformed('nsURI', nsURI, URI_ADVICE));
  },
  WellFormedNsPrefix({ nsPrefix, nsURI }, report) {
    if (nsPrefix === '') return;
    if (nsPrefix !== null && isNCName(nsPrefix) && (!/^xml/i.test(nsPrefix) || nsURI === XML_NAMESPACE_URI)) return;
    report(malformed('nsPrefix', nsPrefix, "Use an XML name that has no colon and does not start with 'xml'"));
  },
  UniqueSubpackageNames: (ePackage, report) => checkUnique(ePackage.eSubpackages, 'subpackages', report),
  UniqueClassifierNames: (ePackage, report) => checkDistinct(ePackage.eClassifiers, 'classifiers', report),
  UniqueNsURIs(ePackage, report) {
    let root = ePackage;
    while (root.eSuperPackage !== null) root = root.eSuperPackage;
    for (const other of packagesByURI(root).get(ePackage.nsURI as string) ?? []) {
      if (other !== ePackage) report(`the package '${other.name}' has the same nsURI. Give each its own.`);
    }
  },
};

export const CLASSIFIER_RULES: Rules<EClassifier> = {
  WellFormedInstanceTypeName(classifier, report) {
    const name = classifier.instanceTypeName;
    const problem = malformed('instance type name', name, "Use a Java type such as 'java.lang.String'");
    if (name === null) {
      if (!isClass(classifier) && !isEnum(classifier)) report(problem);
    } else if (!isTypeName(name)) {
      const message = `${describeValue(name)} is not of the form name.Name<Argument, ...>[]`;
      report(problem, { causes: [{ severity: 'error', code: 'WellFormedInstanceTypeName', message }] });
    } else if (name.includes('<') && classifier.eTypeParameters.length > 0) {
      report('it has type parameters, so its instance type name cannot have type arguments. Remove these.');
    }
  },
  UniqueTypeParameterNames: ({ eTypeParameters }, report) => checkUnique(eTypeParameters, 'type parameters', report),
};

export const ENUM_RULES: Rules<EEnum> = {
  UniqueEnumeratorNames: (eEnum, report) => checkDistinct(eEnum.eLiterals, 'literals', report),
  UniqueEnumeratorLiterals(eEnum, report) {
    for (const [text, literals] of groupByKnown(eEnum.eLiterals, ({ literal }) => literal)) {
      // Literals that are written as their names were already reported for their duplicate names.
      if (literals.length === 1 || literals.every(({ name }) => name === text)) continue;
      report(`${literals.length} literals are written as '${text}'. Give each its own.`);
    }
  },
};
