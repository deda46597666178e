import { deleteObject, type DerivedFeature, type DynamicEObject, type EObject } from '@emfkit/ecore';
import type { Dialect } from '../dialect.js';
import { containersOf, withoutVersion } from './tools.js';
import { all, createFor, isA, one, referencesTo } from './uml-elements.js';
import { stereotypeOperations } from './uml-stereotypes.js';

const RESOURCES = 'platform:/plugin/org.eclipse.uml2.uml.resources';

/** Eclipse UML2, which Papyrus is built on. What its annotations and its OCL say needs no code here. */
export const uml: Dialect = {
  name: 'UML2',
  namespace: /^http:\/\/www\.eclipse\.org\/uml2\/[\d.]+\/(UML|Types)/,
  canonicalNamespace: withoutVersion,
  converters: {
    UnlimitedNatural: { parse: unlimitedNatural, print: (value) => (value === -1 ? '*' : `${value as number}`) },
  },
  locations: {
    'pathmap://UML_LIBRARIES/': `${RESOURCES}/libraries/`,
    'pathmap://UML_METAMODELS/': `${RESOURCES}/metamodels/`,
    'pathmap://UML_PROFILES/': `${RESOURCES}/profiles/`,
  },
  code: {
    Element: {
      ...stereotypeOperations,
      getModel: (self) => [self, ...containersOf(self)].find((each) => isA(each, 'Model')) ?? null,
      getNearestPackage: (self) => [self, ...containersOf(self)].find((each) => isA(each, 'Package')) ?? null,
    },
    NamedElement: {
      qualifiedName: qualifiedNameOf,
      getQualifiedName: qualifiedNameOf,
      clientDependency: (self) =>
        referencesTo(self).flatMap(({ object, feature }) => (feature.name === 'client' ? [object] : [])),
    },
    MultiplicityElement: {
      lower: bound('lowerValue', 'LiteralInteger'),
      upper: bound('upperValue', 'LiteralUnlimitedNatural'),
    },
    Classifier: { general: generals('Classifier') },
    Class: { superClass: generals('Class') },
    Property: {
      class: (self) => containerBy(self, 'ownedAttribute', 'Class'),
      default: defaultText(),
      isComposite: {
        get: (self) => self.aggregation === 'composite',
        set: (self, value: boolean) => self.eSet('aggregation', value ? 'composite' : 'none'),
      },
    },
    Parameter: { default: defaultText(), operation: (self) => containerBy(self, 'ownedParameter', 'Operation') },
    Stereotype: { profile: (self) => containersOf(self).find((each) => isA(each, 'Profile')) ?? null },
  },
};

function unlimitedNatural(text: string): number {
  if (text === '*') return -1;
  if (/^[+-]?\d{1,10}$/.test(text) && Math.abs(Number(text)) < 2 ** 31) return Number(text);
  throw new Error('it is neither a whole number nor *');
}

/** Null if the element or a namespace around it has no name. */
function qualifiedNameOf(element: DynamicEObject): string | null {
  const names: (string | null)[] = [];
  for (let each: DynamicEObject | null = element; each !== null; each = one(each, 'namespace'))
    names.push(each.name as string | null);
  return names.every(Boolean) ? names.reverse().join('::') : null;
}

function containerBy(element: EObject, feature: string, className: string): DynamicEObject | null {
  const container = element.eContainer();
  return element.eContainmentFeature()?.name === feature && isA(container, className) ? container : null;
}

/** What a value specification says, as text. */
function textOf(specification: DynamicEObject | null): string | null {
  if (specification === null || isA(specification, 'LiteralNull')) return null;
  if (isA(specification, 'LiteralUnlimitedNatural') && specification.value === -1) return '*';
  if (isA(specification, 'LiteralSpecification')) return `${(specification.value as string | null) ?? ''}`;
  if (isA(specification, 'InstanceValue')) return (one(specification, 'instance')?.name as string | undefined) ?? null;
  return isA(specification, 'OpaqueExpression') ? (specification.eList<string>('body').at(0) ?? null) : null;
}

/** A bound is 1 unless its specification says otherwise. `*` is -1. */
function bound(feature: string, literal: string): DerivedFeature<DynamicEObject, number, number> {
  return {
    get(self) {
      const text = textOf(one(self, feature))?.trim() ?? '';
      return text === '*' ? -1 : /^-?\d+$/.test(text) ? Number(text) : 1;
    },
    set(self, value) {
      const specification = one(self, feature);
      if (isA(specification, literal)) specification?.eSet('value', value);
      else if (specification !== null || value !== 1) self.eSet(feature, createFor(self, feature, literal, { value }));
    },
  };
}

function defaultText(): DerivedFeature<DynamicEObject, string | null, string | null> {
  return {
    get: (self) => textOf(one(self, 'defaultValue')),
    set(self, value) {
      const specification = one(self, 'defaultValue');
      if (value !== null && isA(specification, 'LiteralString')) specification?.eSet('value', value);
      else
        self.eSet('defaultValue', value === null ? null : createFor(self, 'defaultValue', 'LiteralString', { value }));
    },
  };
}

/**
 * The classifiers of a kind that the generalizations lead to. Writing adds, deletes and orders those generalizations.
 */
function generals(className: string): DerivedFeature<DynamicEObject, EObject[], readonly EObject[]> {
  const own = (self: EObject): DynamicEObject[] =>
    all(self, 'generalization').filter((each) => isA(one(each, 'general'), className));
  return {
    get: (self) => own(self).flatMap((each) => one(each, 'general') ?? []),
    set(self, values) {
      const list = all(self, 'generalization');
      const gone = own(self).filter((each) => !values.includes(each.general as EObject));
      if (gone.length > 0) deleteObject(gone);
      values.forEach((general, position) => {
        const present = own(self);
        const found = present.find((each) => each.general === general);
        const at = position < present.length ? list.indexOf(present[position]) : list.length;
        if (found === undefined) list.insert(at, createFor(self, 'generalization', 'Generalization', { general }));
        else if (found !== present[position]) list.move(list.indexOf(found), at);
      });
    },
  };
}
