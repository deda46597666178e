/** Reads the OCL in the annotations of a metamodel. */
import { type EAttribute, type EClass, type EClassifier, Ecore, type EOperation, type EPackage } from '@emfkit/ecore';
import { perMetamodelVersion } from '@emfkit/ecore/internal';
import { constraintNamesOf, embeddedIn, isInvariantOperation } from '../check/annotations.js';
import { check, type Setting } from '../check/checker.js';
import { Environment, parametersOf } from '../check/environment.js';
import { asCollection, expectType, reading } from '../check/nodes.js';
import type { Source } from '../text/ocl-error.js';
import { parseExpression } from '../text/parser.js';
import { checkBody } from '../text/results.js';
import type { Expression, Variable } from '../tree/expression.js';
import { typeOfClassifier, typeOfElement } from '../types/model-types.js';
import { classType, PRIMITIVES } from '../types/type.js';
import { type Condition, conditionOf, createInvariant, type Invariant } from './invariant.js';

const environmentOfPackage = perMetamodelVersion((ePackage: EPackage) => new Environment([ePackage]));

/** What the OCL in the package of a classifier knows. */
export function environmentAround({ ePackage }: EClassifier): Environment {
  return environmentOfPackage(ePackage ?? Ecore.ePackage);
}

interface Extras {
  readonly message?: Source | null;
  readonly parameters?: readonly Variable[];
  readonly isPostcondition?: boolean;
}

/** Checks a constraint whose `self` is an instance of a classifier. */
export function embeddedCondition(
  owner: EClassifier,
  source: Source,
  { message, parameters = [], isPostcondition }: Extras = {},
): Condition {
  const setting = { ...settingIn(owner), parameters, isPostcondition };
  const read = (text: Source): Expression => check(parseExpression(text), setting);
  return conditionOf({ self: setting.self, parameters }, read(source), message ? read(message) : null);
}

/** Checks the body of an operation that is an invariant. */
export function embeddedInvariantBody(owner: EClass, source: Source): Condition {
  const setting = settingIn(owner);
  const variables = { self: setting.self, parameters: [] };
  return checkBody(parseExpression(source), (body) => conditionOf(variables, check(body, setting), null));
}

/** Checks the message of a constraint, apart from its test. */
export function embeddedMessage(owner: EClassifier, source: Source): Expression {
  return expectType(check(parseExpression(source), settingIn(owner)), PRIMITIVES.String, 'A message');
}

function settingIn(owner: EClassifier): Setting {
  const members = environmentAround(owner);
  const self = { name: 'self', type: typeOfClassifier(owner) };
  return { namespace: members.namespaceOf(owner.ePackage), members, self, parameters: [] };
}

/** Checks a `pre` or a `post`. */
export function embeddedContract(operation: EOperation, source: Source, isPostcondition: boolean): Condition {
  const result = isPostcondition ? [{ name: 'result', type: typeOfElement(operation) }] : [];
  const parameters = [...parametersOf(operation), ...result];
  return embeddedCondition(operation.eContainingClass as EClass, source, { parameters, isPostcondition });
}

/** The invariants that a class declares itself: as constraints, as operations, and on the types of its attributes. */
export const embeddedInvariantsOf: (eClass: EClass) => readonly Invariant[] = perMetamodelVersion((eClass) => {
  const declared = constraintsOf(eClass).map(({ name, source, message }) =>
    createInvariant(name, eClass, source.text, () => embeddedCondition(eClass, source, { message })),
  );
  const ofOperations = eClass.eOperations.filter(isInvariantOperation).flatMap((operation) => {
    const source = embeddedIn(operation, 'body');
    return source
      ? createInvariant(operation.name, eClass, source.text, () => embeddedInvariantBody(eClass, source))
      : [];
  });
  const ofTypes = eClass.eAttributes
    .toArray()
    .flatMap((attribute) =>
      constraintsOf(attribute.eType).map(({ name, source }) =>
        createInvariant(name, eClass, source.text, () => forEachValue(attribute, source)),
      ),
    );
  return [...declared, ...ofOperations, ...ofTypes];
});

function constraintsOf(classifier: EClassifier | null): { name: string; source: Source; message: Source | null }[] {
  if (classifier === null) return [];
  return constraintNamesOf(classifier).flatMap((name) => {
    const source = embeddedIn(classifier, name);
    return source ? { name, source, message: embeddedIn(classifier, `${name}$message`) } : [];
  });
}

/** The constraint of a data type, as `self.attribute->forAll(value | constraint)`. */
function forEachValue(attribute: EAttribute, text: Source): Condition {
  const owner = attribute.eContainingClass as EClass;
  const { self: value, expression: body } = embeddedCondition(attribute.eType as EClassifier, text).test;
  const { range } = body;
  const self = { name: 'self', type: classType(owner) };
  const member = environmentAround(owner).memberFor(attribute);
  const source = asCollection(
    { kind: 'property', source: reading(self, range), member, atPre: false, type: member.type, range },
    true,
  );
  const expression: Expression = {
    kind: 'iterator',
    name: 'forAll',
    source,
    variables: [value],
    body,
    type: PRIMITIVES.Boolean,
    range,
  };
  return { test: { self, parameters: [], expression }, message: null };
}
