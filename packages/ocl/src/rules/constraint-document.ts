import type { EObject, EPackage } from '@emfkit/ecore';
import { Environment, haveSameSignature } from '../check/environment.js';
import { isAbsolute } from '../check/imports.js';
import { unknownName } from '../check/namespace.js';
import { decode } from '../text/decode.js';
import { OclError } from '../text/ocl-error.js';
import { checkOptionsWithPackages, EVALUATE_OPTIONS, type EvaluateOptions } from '../tree/evaluate-options.js';
import { classType, conforms } from '../types/type.js';
import { valueFor } from './compiled.js';
import { checkCall } from './contracts.js';
import { checkDocuments, type DocumentChecker } from './document-checker.js';
import { DocumentFile } from './document-file.js';
import type { Invariant } from './invariant.js';

/** How to read a document. `budget` and `scope` apply to each evaluation of one of its clauses. */
export interface ParseOptions extends EvaluateOptions {
  /**
   * The packages that it may name, such as the `packages` of a resource set. An `import` loads nothing: see
   * `loadConstraints`.
   */
  readonly packages: Iterable<EPackage>;
  /** What errors call the document. If it is its path or URI, imports are relative to that. */
  readonly name?: string;
}

/**
 * A checked Complete OCL document. It iterates over its invariants, so it can be given to `validate` as `constraints`.
 * Its `def`, `derive` and `body` apply in its own expressions and in those compiled with it, and do not change the
 * metamodel.
 */
export interface ConstraintDocument extends Iterable<Invariant> {
  /**
   * Its invariants, in the order of the text. An invariant without a name is called `inv1`, `inv2` and so on, by its
   * place among all.
   */
  readonly invariants: readonly Invariant[];
  /** Gives the features of an object that are not set their `init` values, in the order of the text, and returns it. */
  initialize<T extends EObject>(object: T): T;
  /**
   * Calls an operation between its `pre` and `post` conditions, and throws an `OclError` if one does not hold; the
   * call's changes are not undone. `call` does the work, which by default is to invoke the operation.
   */
  checkCall<T = unknown>(object: EObject, operation: string, args?: readonly unknown[], call?: () => T): T;
}

const environments = new WeakMap<ConstraintDocument, Environment>();

/** What a document defines. */
export function environmentOf(document: ConstraintDocument): Environment {
  const environment = environments.get(document);
  if (environment === undefined)
    throw new TypeError('definitions must be a result of parseConstraints or loadConstraints.');
  return environment;
}

/**
 * Reads and checks a Complete OCL document, from its text or the bytes of its file. Throws an `OclError` for the first
 * fault, with the rest as its `others`. After an edit of the metamodel, read it again.
 */
export function parseConstraints(content: string | Uint8Array, options: ParseOptions): ConstraintDocument {
  checkOptionsWithPackages('parseConstraints', options, { ...EVALUATE_OPTIONS, packages: 'list', name: 'string' });
  const { name = null, budget, scope } = options;
  const file = new DocumentFile({ text: decode(content), name });
  const { packages } = new Environment(options.packages);
  const importer = { location: name, isStrict: name !== null && isAbsolute(name) };
  for (const { uri, range } of file.documentImports)
    file.errors.push(
      new OclError('unknownName', `'${uri}' is another document. To read it, use loadConstraints.`, range),
    );
  for (const each of file.packageImports) file.attempt(() => file.importPackage(each, packages, importer));
  return joinedDocument(checkDocuments([file], packages, { budget, scope }));
}

/** The clauses of some documents as one. Throws the first of their errors, with the rest as its `others`. */
export function joinedDocument(checked: readonly DocumentChecker[]): ConstraintDocument {
  const errors = new Map(checked.flatMap(({ file }) => file.errors).map((error) => [error.message, error]));
  const [first, ...others] = errors.values();
  if (errors.size > 0) throw Object.assign(first, { others });
  return documentOf(checked);
}

/** The result uses the definitions that apply in the first document. */
export function documentOf(checked: readonly DocumentChecker[]): ConstraintDocument {
  const [{ environment, file }] = checked;
  const { source } = file;
  const invariants = checked.flatMap((each) => each.invariants);
  const initializers = checked.flatMap((each) => each.initializers);
  const contracts = checked.flatMap((each) => each.contracts);
  const document: ConstraintDocument = {
    invariants,
    [Symbol.iterator]: () => invariants[Symbol.iterator](),
    initialize(object) {
      const own = initializers.filter(({ self }) => conforms(classType(object.eClass()), self.type));
      for (const each of own) {
        const { feature, self } = each;
        const isOverridden = own.some((other) => other.feature === feature && !conforms(self.type, other.self.type));
        if (!isOverridden && !object.eIsSet(feature)) object.eSet(feature, valueFor(feature, each, object, []));
      }
      return object;
    },
    checkCall<T>(object: EObject, operation: string, args: readonly unknown[] = [], call?: () => T): T {
      const type = classType(object.eClass());
      const known = environment.membersOf(type).filter(({ parameters }) => parameters?.length === args.length);
      const member = known.find((each) => each.name === operation);
      if (member === undefined) {
        const problem = `${object.eClass().name} has no operation '${operation}' with ${args.length} parameter${args.length === 1 ? '' : 's'}.`;
        throw unknownName(
          problem,
          { text: operation, range: { source, start: 0, end: 0 } },
          known.map((each) => each.name),
        );
      }
      const definition = member.definitionFor(object.eClass());
      const invoke = (): unknown =>
        definition?.isEmbedded === false && member.operation
          ? valueFor(member.operation, definition, object, args)
          : object.eInvoke(operation, ...args);
      const own = contracts.filter((each) => haveSameSignature(each.member, member) && conforms(type, each.context));
      return checkCall(own, object, args, call ?? (invoke as () => T));
    },
  };
  environments.set(document, environment);
  return document;
}
