/** Gives meaning to the contexts and clauses of a Complete OCL document. */
import type { EPackage, EStructuralFeature } from '@emfkit/ecore';
import { check } from '../check/checker.js';
import { type Environment, haveSameSignature, lazyDefinition } from '../check/environment.js';
import { Namespace, refuseDuplicates, unknownName } from '../check/namespace.js';
import { coerced } from '../check/nodes.js';
import type { ClauseSyntax, ContextSyntax, DocumentSyntax, ImportSyntax, Signature } from '../text/document-parser.js';
import { OclError } from '../text/ocl-error.js';
import { checkBody } from '../text/results.js';
import type { Name, Syntax } from '../text/syntax.js';
import type { EvaluateOptions } from '../tree/evaluate-options.js';
import type { Body, Expression, Member, Variable } from '../tree/expression.js';
import { definitionsUsedBy } from '../tree/traversal.js';
import { conforms, innermost, isSameType, type Type, typeName } from '../types/type.js';
import type { Contract } from './contracts.js';
import { type Condition, conditionOf, createInvariant, type Invariant } from './invariant.js';

/** An `init`. */
export interface Initializer extends Body {
  readonly feature: EStructuralFeature;
}

/** Where a clause stands. */
interface Place extends Omit<Body, 'expression'> {
  readonly namespace: Namespace;
}

type Clause = Exclude<ClauseSyntax, { kind: 'def' }>;

/** Declares everything first and checks the expressions last, so that order does not matter. */
export class DocumentChecker {
  readonly invariants: Invariant[] = [];
  readonly contracts: Contract[] = [];
  readonly initializers: Initializer[] = [];
  readonly errors = new Set<OclError>();
  readonly #imported = new Map<string, EPackage>();
  /** Each gives the expressions that it has checked. */
  readonly #pending: (() => readonly (Body | null)[])[] = [];

  constructor(
    private readonly environment: Environment,
    private readonly options: EvaluateOptions,
  ) {}

  check({ imports, contexts }: DocumentSyntax): void {
    for (const each of imports) this.#attempt(() => this.#import(each));
    if (this.errors.size > 0) return;
    const placed = contexts.flatMap(
      (context) => this.#attempt(() => ({ context, place: this.#placeOf(context) })) ?? [],
    );
    for (const { context, place } of placed) {
      for (const clause of context.clauses)
        if (clause.kind === 'def') this.#attempt(() => this.#def(clause.signature, clause.body, place));
    }
    for (const { context, place } of placed) {
      for (const clause of context.clauses)
        if (clause.kind !== 'def') this.#attempt(() => this.#clause(clause, context, place));
    }
    for (const finish of this.#pending) {
      this.#attempt(() => finish().forEach((body) => body && definitionsUsedBy(body.expression)));
    }
  }

  #attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof OclError)) throw error;
      if (![...this.errors].some(({ message }) => message === error.message)) this.errors.add(error);
      return undefined;
    }
  }

  #import({ alias, uri, range }: ImportSyntax): void {
    const found = this.environment.findImported(uri);
    if (found === undefined) {
      const known = this.environment.packages.flatMap(({ nsURI }) => nsURI ?? []);
      throw unknownName(`No known package is '${uri}'. Load its metamodel first.`, { text: uri, range }, known);
    }
    this.#imported.set(alias ?? found.name, found);
  }

  #placeOf({ packagePath, typePath, selfName }: ContextSyntax): Place {
    const within = (home: EPackage | null): Namespace => new Namespace(home, this.environment.packages, this.#imported);
    const home = packagePath.length > 0 ? within(null).packageAt(packagePath) : null;
    const type = within(home).typeAt(typePath);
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
    const member = this.environment.declare(owner, signature, type);
    this.#define(member, name, body, { ...place, parameters: parameters ?? [] });
    this.#pending.push(() => {
      const overridden = this.environment
        .membersOf(owner)
        .find((each) => haveSameSignature(each, member) && !conforms(type, each.type));
      if (overridden === undefined) return [];
      throw new OclError(
        'type',
        `'${name.text}' overrides one of type ${typeName(overridden.type)}, and must conform to that.`,
        name.range,
      );
    });
  }

  #define(member: Member, name: Name, body: Syntax, place: Place): void {
    const head = { ...headOf(place), name: member.name, isEmbedded: false };
    const definition = lazyDefinition(head, () => this.#value(body, place, member));
    if (!this.environment.define(member, definition))
      throw new OclError('type', `'${name.text}' is defined twice.`, name.range);
    this.#pending.push(() => [definition]);
  }

  #value(syntax: Syntax, place: Place, { name, type }: Member): Expression {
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
    if (kind === 'derive' || kind === 'body') return this.#define(member, name, body, place);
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
