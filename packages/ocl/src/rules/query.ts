import { type EClass, type EClassifier, Ecore, type EObject, type EPackage } from '@emfkit/ecore';
import { check } from '../check/checker.js';
import { Environment } from '../check/environment.js';
import { explained } from '../evaluate/compiler.js';
import { parseExpression, parseType } from '../text/parser.js';
import {
  checkEvaluateOptions,
  checkOptionsWithPackages,
  EVALUATE_OPTIONS,
  type EvaluateOptions,
} from '../tree/evaluate-options.js';
import type { Body } from '../tree/expression.js';
import { definitionsUsedBy } from '../tree/traversal.js';
import { typeOfClassifier } from '../types/model-types.js';
import { classType, PRIMITIVES, typeName } from '../types/type.js';
import { type OclValue, toPlain } from '../values/conversion.js';
import type { Value } from '../values/value.js';
import { argumentFor, evaluatorOfBody } from './compiled.js';
import { type ConstraintDocument, environmentOf } from './constraint-document.js';

/** What an expression may name. `budget` and `scope` are the defaults of its evaluations. */
export interface CompileOptions extends EvaluateOptions {
  /** The class of `self`. Without one, `self` is null. */
  readonly context?: EClass<EObject>;
  /** The type of each variable: a classifier, or OCL such as `'Set(Book)'`. */
  readonly variables?: Readonly<Record<string, EClassifier | string>>;
  /**
   * Further packages that the expression may use, in addition to those that are related to `context` or are in its
   * resource set.
   */
  readonly packages?: Iterable<EPackage>;
  /** A document whose definitions the expression may use. Its packages then are the known ones. */
  readonly definitions?: ConstraintDocument;
}

/** A checked and compiled expression. After an edit of the metamodel, compile it again. */
export interface Query<T = OclValue> {
  /** Its OCL, as written. */
  readonly text: string;
  /** The class of `self`, or null if it was compiled without one. */
  readonly context: EClass<EObject> | null;
  /** The type of the result, as OCL writes it. */
  readonly type: string;
  /**
   * The value for an object. What OCL leaves undefined gives `invalid`, and does not throw. It throws an `OclError` if
   * `self` or a variable has the wrong type, or if it exceeds a limit or its budget. Options that are left out are
   * those given to `compile`.
   */
  evaluate(self?: EObject | null, variables?: Readonly<Record<string, unknown>>, options?: EvaluateOptions): T;
}

const bodies = new WeakMap<Query<unknown>, Body>();

/** The tree of a query. */
export function bodyOfQuery(query: Query<unknown>): Body {
  const body = bodies.get(query);
  if (body === undefined) throw new TypeError('A query must be a result of compile.');
  return body;
}

/**
 * Checks an expression, along with the OCL of the features and operations that it uses, and throws an `OclError` at the
 * first fault. `T` is the type that you expect of the result, and is not checked.
 */
export function compile<T = OclValue>(text: string, options: CompileOptions = {}): Query<T> {
  checkOptionsWithPackages('compile', options, {
    ...EVALUATE_OPTIONS,
    context: 'any',
    variables: 'object',
    packages: 'list',
    definitions: 'any',
  });
  const { context = null, variables = {}, packages = [], definitions, budget, scope } = options;
  if (context !== null && !Ecore.EClass.isInstance(context))
    throw new TypeError('context must be a class, such as object.eClass().');
  const home = context?.ePackage ?? null;
  const ofVariables = Object.values(variables).map((type) => (typeof type === 'string' ? null : type.ePackage));
  const members = definitions ? environmentOf(definitions) : new Environment([home, ...ofVariables, ...packages]);
  const namespace = members.namespaceOf(home);
  const self = { name: 'self', type: context === null ? PRIMITIVES.OclAny : classType(context) };
  const parameters = Object.entries(variables).map(([name, type]) => ({
    name,
    type: typeof type === 'string' ? namespace.resolve(parseType({ text: type, name })) : typeOfClassifier(type),
  }));
  const expression = check(parseExpression({ text, name: null }), { namespace, members, self, parameters });
  definitionsUsedBy(expression);

  const body = { self, parameters, expression, options: { budget, scope } };
  const evaluator = evaluatorOfBody(body);
  const query: Query<T> = {
    text,
    context,
    type: typeName(expression.type),
    evaluate(object = context === null ? null : undefined, given = {}, overrides) {
      if (overrides) checkEvaluateOptions(overrides);
      const values: Value[] = [argumentFor(self, object, expression.range)];
      for (const each of parameters) values.push(argumentFor(each, given[each.name], expression.range));
      const chosen = overrides && { budget: overrides.budget ?? budget, scope: overrides.scope ?? scope };
      try {
        return toPlain(evaluator(values, chosen)) as T;
      } catch (error) {
        throw explained(error, expression.range);
      }
    },
  };
  bodies.set(query, body);
  return query;
}
