/**
 * UML stereotypes. Each application of a stereotype is a separate root, which refers to its element by a feature such
 * as `base_Class`.
 */
import {
  deleteObject,
  type DynamicEObject,
  type EClass,
  Ecore,
  type EObject,
  type EPackage,
  type Implementation,
  isClass,
  ModelError,
} from '@emfkit/ecore';
import { containersOf } from './tools.js';
import { all, isA, one, referencesTo } from './uml-elements.js';

/** The operations of `Element` that deal with stereotypes. */
export const stereotypeOperations: Implementation<DynamicEObject> = {
  getStereotypeApplications: applicationsOn,
  getStereotypeApplication: applicationOf,
  getAppliedStereotypes: appliedStereotypes,
  getAppliedStereotype: (element, name: string) =>
    appliedStereotypes(element).find(({ qualifiedName }) => qualifiedName === name) ?? null,
  isStereotypeApplied: (element, stereotype: EObject) => applicationOf(element, stereotype) !== null,
  getApplicableStereotypes: applicableStereotypes,
  getApplicableStereotype: (element, name: string) =>
    applicableStereotypes(element).find(({ qualifiedName }) => qualifiedName === name) ?? null,
  hasValue: (element, stereotype: EObject, name: string) => applicationOf(element, stereotype)?.eIsSet(name) ?? false,
  getValue: (element, stereotype: EObject, name: string): unknown => required(element, stereotype).eGet(name),
  setValue: (element, stereotype: EObject, name: string, value: unknown) =>
    required(element, stereotype).eSet(name, value),
  unapplyStereotype(element, stereotype: EObject) {
    const application = required(element, stereotype);
    deleteObject(application);
    return application;
  },
  applyStereotype(element, stereotype: DynamicEObject) {
    const definition = definitionOf(element, stereotype);
    const base = definition && baseFor(element, definition);
    const resource = element.eResource();
    if (!base || !resource || applicationOf(element, stereotype)) {
      const why = 'it must be applied only once, extend the class of the element, and be of an applied profile';
      throw new ModelError('type', `The stereotype ${stereotype.name as string} cannot be applied: ${why}.`);
    }
    const application = definition.create({ [base]: element });
    resource.contents.add(application);
    return application;
  },
};

function applicationsOn(element: EObject): DynamicEObject[] {
  const references = referencesTo(element).filter(({ feature }) => feature.name.startsWith('base_'));
  return [...new Set(references.map(({ object }) => object))];
}

function appliedStereotypes(element: EObject): DynamicEObject[] {
  return applicationsOn(element).flatMap((application) => stereotypeOf(element, application.eClass()) ?? []);
}

function applicationOf(element: EObject, stereotype: EObject): DynamicEObject | null {
  return applicationsOn(element).find((each) => stereotypeOf(element, each.eClass()) === stereotype) ?? null;
}

function required(element: EObject, stereotype: EObject): DynamicEObject {
  const application = applicationOf(element, stereotype);
  if (application !== null) return application;
  throw new ModelError(
    'unknownName',
    `The stereotype ${stereotype.eGet('name') as string} is not applied to this element.`,
  );
}

function applicableStereotypes(element: EObject): DynamicEObject[] {
  return stereotypesAround(element).filter((stereotype) => {
    const definition = definitionOf(element, stereotype);
    return definition !== undefined && !definition.abstract && baseFor(element, definition) !== undefined;
  });
}

/**
 * The class of an application refers to its stereotype. A class that was generated ahead of time has only the
 * stereotype's name.
 */
function stereotypeOf(element: EObject, definition: EClass): DynamicEObject | undefined {
  const named = definition.eAnnotations.flatMap(({ references }) => [...references]);
  const name = definition.eAnnotations.flatMap(({ details }) => details.getValue('originalName') ?? []).at(0);
  return (
    named.find((each) => isA(each, 'Stereotype') && !each.eIsProxy()) ??
    stereotypesAround(element).find((stereotype) => stereotype.name === (name ?? definition.name))
  );
}

function definitionOf(element: EObject, stereotype: EObject): EClass | undefined {
  const applied = profileApplicationsAround(element).flatMap((application) =>
    all(application, 'eAnnotations').flatMap((annotation) => [...all(annotation, 'references')]),
  );
  const packages: EPackage[] = applied.filter((each) => Ecore.EPackage.isInstance(each));
  for (const each of packages) packages.push(...each.eSubpackages);
  const classes = packages.flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass));
  return classes.find((definition) => stereotypeOf(element, definition) === stereotype);
}

function baseFor(element: EObject, definition: EClass): string | undefined {
  return definition.eAllReferences.find(({ name, eType }) => name.startsWith('base_') && eType?.isInstance(element))
    ?.name;
}

function profileApplicationsAround(element: EObject): DynamicEObject[] {
  const packages = [element, ...containersOf(element)].filter((each) => isA(each, 'Package'));
  return packages.flatMap((each) => [...all(each, 'profileApplication')]);
}

function stereotypesAround(element: EObject): DynamicEObject[] {
  const packages = profileApplicationsAround(element).flatMap((each) => one(each, 'appliedProfile') ?? []);
  const stereotypes: DynamicEObject[] = [];
  for (const each of packages) {
    for (const member of all(each, 'packagedElement')) {
      if (isA(member, 'Stereotype')) stereotypes.push(member);
      else if (isA(member, 'Package')) packages.push(member);
    }
  }
  return stereotypes;
}
