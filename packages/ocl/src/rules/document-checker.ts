/** Gives meaning to the contexts and clauses of a Complete OCL document. */
import type { EPackage, EStructuralFeature } from '@emfkit/ecore';
import { check } from '../check/checker.js';
import { Environment, haveSameSignature, lazyDefinition } from '../check/environment.js';
import { Namespace, refuseDuplicates, unknownName } from '../check/namespace.js';
import { coerced } from '../check/nodes.js';
import type { ClauseSyntax, ContextSyntax, Signature } from '../text/document-parser.js';
import { OclError } from '../text/ocl-error.js';
import { checkBody } from '../text/results.js';
import type { Name, Syntax } from '../text/syntax.js';
import type { EvaluateOptions } from '../tree/evaluate-options.js';
import type { Body, Expression, Member, Variable } from '../tree/expression.js';
import { definitionsUsedBy } from '../tree/traversal.js';
import { conforms, innermost, isSameType, type Type, typeName } from '../types/type.js';
import type { Contract } from './contracts.js';
import type { DocumentFile } from './document-file.js';
import { type Condition, conditionOf, createInvariant, type Invariant } from './invariant.js';
import { share, type Written } from './shared-definitions.js';

/** An `init`. */
export interface Initializer extends Body {
  readonly feature: EStructuralFeature;
}

/** Where a clause stands. */
interface Place extends Omit<Body, 'expression'> {
  readonly namespace: Namespace;
}

type Typed = Pick<Member, 'name' | 'parameters' | 'type'>;
type Clause = Exclude<ClauseSyntax, { kind: 'def' }>;

/** Checks documents that may use each other's definitions. Their faults are in the `errors` of each file afterwards. */
export function checkDocuments(
  files: readonly DocumentFile[],
  packages: readonly EPackage[],
  options: EvaluateOptions,
): DocumentChecker[] {
  const known = [...new Set([...packages, ...files.flatMap((file) => [...file.packages.values()])])];
  const reach = new Map(files.map((file) => [file, file.withImported()]));
  const importersOf = (file: DocumentFile): Set<DocumentFile> =>
    new Set(files.filter((each) => reach.get(each)?.has(file)));
  // If an import failed, each use of what it defines would be one more error.
  for (const [file, near] of reach)
    if (file.errors.length === 0) file.errors.push(...[...near].flatMap(({ errors }) => errors));
  const all = files.map((file) => new DocumentChecker(file, new Environment(known), options));
  const checkers = all.filter(({ file }) => file.errors.length === 0);
  // Everything is declared first and the expressions are checked last, so that order does not matter.
  for (const step of ['declare', 'define'] as const) {
    const written = checkers.flatMap((checker) => checker[step]());
    for (const { file, environment } of checkers) share(written, file, environment, importersOf(file));
  }
  for (const checker of checkers) checker.finish();
  return all;
}

/** Checks the clauses of one document. */
export class DocumentChecker {
  readonly invariants: Invariant[] = [];
  readonly contracts: Contract[] = [];
  readonly initializers: Initializer[] = [];
  readonly #imported: ReadonlyMap<string, EPackage>;
  #placed: readonly { readonly context: ContextSyntax; readonly place: Place }[] = [];
  readonly #written: Written[] = [];
  /** Each gives the expressions that it has checked. */
  readonly #pending: (() => readonly (Body | null)[])[] = [];

  constructor(
    readonly file: DocumentFile,
    readonly environment: Environment,
    private readonly options: EvaluateOptions,
  ) {
    this.#imported = new Map([...file.withImported()].reverse().flatMap(({ packages }) => [...packages]));
  }

  /** Reads the contexts, and returns what `def` declares. */
  declare(): Written[] {
    const { file } = this;
    this.#placed = file.syntax.contexts.flatMap(
      (context) => file.attempt(() => ({ context, place: this.#placeOf(context) })) ?? [],
    );
    for (const { context, place } of this.#placed) {
      for (const clause of context.clauses)
        if (clause.kind === 'def') file.attempt(() => this.#def(clause.signature, clause.body, place));
    }
    return this.#written.splice(0);
  }

  /** Reads the other clauses, and returns what `derive` and `body` define. */
  define(): Written[] {
    for (const { context, place } of this.#placed) {
      for (const clause of context.clauses)
        if (clause.kind !== 'def') this.file.attempt(() => this.#clause(clause, context, place));
    }
    return this.#written.splice(0);
  }

  /** Checks the expressions. */
  finish(): void {
    for (const finish of this.#pending) {
      this.file.attempt(() => finish().forEach((body) => body && definitionsUsedBy(body.expression)));
    }
    this.file.errors.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  #placeOf({ packagePath, type: written, selfName }: ContextSyntax): Place {
    const within = (home: EPackage | null): Namespace => new Namespace(home, this.environment.packages, this.#imported);
    const outermost = within(null);
    const home =
      packagePath.length === 0 || outermost.isStandardLibrary(packagePath) ? null : outermost.packageAt(packagePath);
    const type = within(home).resolve(written);
    const namespace = within(home ?? (type.kind === 'class' ? type.eClass.ePackage : null));
    return { namespace, self: { name: selfName?.text ?? 'self', type }, parameters: [], options: this.options };
  }

  #parametersOf({ parameters }: Signature, { namespace }: Place): Variable[] | null {
    refuseDuplicates(parameters ?? []);
    return parameters?.map((each) => ({ name: each.name.text, type: namespace.declaredType(each) })) ?? null;
  }

  #def(written: Signature, body: Syntax, place: Place): void {
    const { name } = written;
    const owner = place.self.type;
    const parameters = this.#parametersOf(written, place);
    const signature = { name: name.text, parameters: parameters?.map(({ type }) => type) ?? null };
    const type = place.namespace.declaredType({ ...written, init: null });
    const inherited = this.environment.membersOf(owner).find((member) => haveSameSignature(member, signature));
    if (inherited !== undefined && (inherited.feature !== null || isSameType(inherited.owner, owner))) {
      throw new OclError('type', `${typeName(owner)} has '${name.text}' already.`, name.range);
    }
    this.#define({ ...signature, type }, name, body, { ...place, parameters: parameters ?? [] }, type);
    this.#pending.push(() => {
      const overridden = this.environment
        .membersOf(owner)
        .find((each) => haveSameSignature(each, signature) && !conforms(type, each.type));
      if (overridden === undefined) return [];
      throw new OclError(
        'type',
        `'${name.text}' overrides one of type ${typeName(overridden.type)}, and must conform to that.`,
        name.range,
      );
    });
  }

  #define(member: Typed, name: Name, body: Syntax, place: Place, type: Type | null = null): void {
    const head = { ...headOf(place), name: member.name, isEmbedded: false };
    const definition = lazyDefinition(head, () => this.#value(body, place, member));
    this.#written.push({ file: this.file, name, signature: member, type, definition });
    this.#pending.push(() => [definition]);
  }

  #value(syntax: Syntax, place: Place, { name, type }: Typed): Expression {
    const setting = { ...place, members: this.environment };
    return checkBody(syntax, (body) => coerced(check(body, setting), type, `The value of '${name}'`));
  }

  #condition({ kind, body, message }: Clause, place: Place): Condition {
    const setting = { ...place, members: this.environment, isPostcondition: kind === 'post' };
    return conditionOf(headOf(place), check(body, setting), message && check(message, setting));
  }

  #clause(clause: Clause, context: ContextSyntax, outer: Place): void {
    const { kind, body } = clause;
    if (context.member === null) return this.#invariant(clause, outer);
    const { name } = context.member;
    const parameters = this.#parametersOf(context.member, outer);
    const member = this.#memberOf(context.member, parameters?.map(({ type }) => type) ?? null, outer);
    const place = { ...outer, parameters: parameters ?? [] };
    if (kind === 'derive' || kind === 'body') {
      if ((member.feature ?? member.operation) === null && isSameType(member.owner, place.self.type))
        throw new OclError('type', `'${name.text}' is defined twice.`, name.range);
      return this.#define(member, name, body, place);
    }
    this.#pending.push(() => {
      if (kind === 'init') {
        const { feature } = member;
        if (feature === null)
          throw new OclError('type', `'${name.text}' is not stored, and so has no initial value.`, name.range);
        this.initializers.push({ ...headOf(place), feature, expression: this.#value(body, place, member) });
        return this.initializers.slice(-1);
      }
      const result = kind === 'post' ? [{ name: 'result', type: member.type }] : [];
      const condition = this.#condition(clause, { ...place, parameters: [...place.parameters, ...result] });
      const about = { name: clause.name?.text ?? null, context: place.self.type, member };
      this.contracts.push({ kind: kind === 'pre' ? 'precondition' : 'postcondition', ...about, ...condition });
      return [condition.test, condition.message];
    });
  }

  #memberOf({ name, type }: Signature, parameters: readonly Type[] | null, { self, namespace }: Place): Member {
    const members = this.environment
      .membersOf(self.type)
      .filter((each) => (each.parameters === null) === (parameters === null));
    const member = members.find((each) => haveSameSignature(each, { name: name.text, parameters }));
    if (member === undefined) {
      const what =
        parameters === null
          ? `feature '${name.text}'`
          : `operation ${name.text}(${parameters.map(typeName).join(', ')})`;
      const others = members.map((each) => each.name).filter((each) => each !== name.text);
      throw unknownName(`${typeName(self.type)} has no ${what}.`, name, others);
    }
    const declared = type && namespace.resolve(type);
    if (type === null || conforms(innermost(declared as Type), innermost(member.type))) return member;
    throw new OclError('type', `'${name.text}' is of type ${typeName(member.type)}.`, type.range);
  }

  #invariant(clause: Clause, place: Place): void {
    const { type } = place.self;
    const { source, start, end } = clause.body.range;
    if (type.kind !== 'class')
      throw new OclError(
        'type',
        `An invariant needs a class as its context, not ${typeName(type)}.`,
        clause.body.range,
      );
    this.#pending.push(() => {
      const condition = this.#condition(clause, place);
      const name = clause.name?.text ?? `inv${this.invariants.length + 1}`;
      this.invariants.push(createInvariant(name, type.eClass, source.text.slice(start, end), () => condition));
      return [condition.test, condition.message];
    });
  }
}

function headOf({ self, parameters, options }: Place): Omit<Body, 'expression'> {
  return { self, parameters, options };
}
