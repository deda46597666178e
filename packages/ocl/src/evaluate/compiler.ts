/** Turns a typed tree into closures. */
import type { EObject } from '@emfkit/ecore';
import { containerOf, stateOf } from '@emfkit/ecore/internal/storage';
import { LimitError } from '../text/limits.js';
import { OclError, type Range } from '../text/ocl-error.js';
import type { EvaluateOptions } from '../tree/evaluate-options.js';
import type { Definition, Expression, Variable } from '../tree/expression.js';
import { freeVariablesOf, variablesDeclaredBy } from '../tree/traversal.js';
import type { CollectionType } from '../types/type.js';
import { allowance, memory, pin, setMemory, unpin } from '../values/memory.js';
import { Collection, invalid, type Tuple, type Value } from '../values/value.js';
import { settled } from '../values/weights.js';
import { compileIterate, compileIterator } from './loops.js';
import { compileMember } from './members.js';
import { compileLibraryCall, compileTypeOperation } from './operations.js';
import { type Code, Frame, type Past, Run } from './run.js';
import { compileCollection, compileObject, compileTuple } from './structures.js';

/**
 * Evaluates an expression, given a value for each of its variables. It uses the array as its frame, and appends to it.
 */
export type Evaluator = (values: Value[], options?: EvaluateOptions, past?: Past) => Value;

/**
 * Compiles any expression or sub-expression. `variables` must include its free ones. `defaults` are for a call without
 * options. Unless those give a scope, the model is that of the first value.
 */
export function evaluatorOf(
  expression: Expression,
  variables: readonly Variable[],
  defaults?: EvaluateOptions,
): Evaluator {
  const code = new Compiler(variables).compile(expression);
  const allowed = allowance();
  return (values, options = defaults, past) => {
    const run = new Run(values[0], options);
    if (past !== undefined) run.past = past;
    // An evaluation that TypeScript code starts inside another evaluation shares that one's memory budget.
    const { room, pinned, isCounting } = memory;
    if (!isCounting) setMemory(allowed, 0, true);
    try {
      const value = code(new Frame(values, run));
      setMemory(room, pinned, isCounting);
      return value;
    } catch (error) {
      setMemory(room, pinned, isCounting);
      throw explained(error, expression.range);
    }
  };
}

/** The messages with which JavaScript engines report a stack overflow. */
const STACK_OVERFLOW = /^(?:Maximum call stack size exceeded|too much recursion)/;

/**
 * What to throw for an error of an evaluation. An error from the code of a feature or an operation is passed on
 * unchanged.
 */
export function explained(error: unknown, range: Range): unknown {
  const { name, message } = Object(error) as Error;
  const isOverflow = (name === 'RangeError' || name === 'InternalError') && STACK_OVERFLOW.test(message);
  if (!isOverflow && !(error instanceof LimitError)) return error;
  const problem = isOverflow ? 'Calls or values nest too deep for the stack' : message;
  return Object.assign(new OclError('limit', `${problem}.`, range), { cause: error });
}

const compiled = new WeakMap<Definition, Code>();

function codeOf(definition: Definition): Code {
  let code = compiled.get(definition);
  if (code === undefined) {
    code = new Compiler([definition.self, ...definition.parameters]).compile(definition.expression);
    compiled.set(definition, code);
  }
  return code;
}

function isQuantifier(node: Expression): boolean {
  return node.kind === 'iterator' && (node.name === 'forAll' || node.name === 'exists');
}

class Compiler {
  /** The slot of each variable, and the number of loops that it is declared within. */
  readonly #places = new Map<Variable, { readonly slot: number; readonly level: number }>();
  #size = 0;
  /** For each loop around the current node, outermost first: the slots of the values that last as long as it runs. */
  #loops: number[][] = [];

  constructor(variables: readonly Variable[]) {
    for (const variable of variables) this.#declare(variable);
  }

  /**
   * Compiles a node. A part that does not depend on the variables of a loop is evaluated at most once while that loop
   * runs.
   */
  compile(node: Expression): Code {
    const loops = this.#loops;
    if (loops.length === 0 || node.kind === 'literal' || node.kind === 'variable') return this.#compile(node);
    const level = Math.max(0, ...[...freeVariablesOf(node)].map((variable) => this.#placeOf(variable).level));
    if (level >= loops.length) return this.#compile(node);
    // The next slot has the bytes that are pinned for the value.
    const slot = this.#size;
    this.#size += 2;
    loops[level].push(slot);
    this.#loops = loops.slice(0, level);
    const code = this.#compile(node);
    this.#loops = loops;
    return (frame) => {
      const known = frame.slots[slot];
      if (known !== undefined) return known;
      const before = memory.room;
      const value = (frame.slots[slot] = settled(code(frame), before));
      frame.slots[slot + 1] = memory.room === before ? 0 : pin(before);
      return value;
    };
  }

  #declare(variable: Variable): number {
    this.#places.set(variable, { slot: this.#size, level: this.#loops.length });
    return this.#size++;
  }

  #placeOf(variable: Variable): { readonly slot: number; readonly level: number } {
    const place = this.#places.get(variable);
    if (place === undefined) throw new TypeError(`The variable '${variable.name}' is free, and is not given.`);
    return place;
  }

  #compile(node: Expression): Code {
    switch (node.kind) {
      case 'literal': {
        const { value } = node;
        return () => value;
      }
      case 'variable': {
        const { slot } = this.#placeOf(node.variable);
        return (frame) => frame.slots[slot] as Value;
      }
      case 'let': {
        const init = this.compile(node.init);
        const slot = this.#declare(node.variable);
        const body = this.compile(node.body);
        return (frame) => {
          frame.slots[slot] = init(frame);
          return body(frame);
        };
      }
      case 'if': {
        const [condition, whenTrue, whenFalse] = this.#all([node.condition, node.whenTrue, node.whenFalse]);
        return (frame) => {
          const value = condition(frame);
          return value === true ? whenTrue(frame) : value === false ? whenFalse(frame) : invalid;
        };
      }
      case 'collection': {
        const parts = node.parts.map(({ first, last }) => [this.compile(first), last && this.compile(last)] as const);
        return compileCollection((node.type as CollectionType).collection, parts, node.range);
      }
      case 'tuple':
        return compileTuple([...node.parts].map(([name, part]) => [name, this.compile(part)]));
      case 'object':
        return compileObject(
          node.eClass,
          [...node.parts].map(([feature, part]) => [feature, this.compile(part)]),
        );
      case 'tuplePart':
        return this.#onDefined(node.source, (tuple: Tuple) => tuple.parts.get(node.name) as Value);
      case 'property':
        return compileMember(node, this.compile(node.source), [], codeOf);
      case 'call':
        return compileMember(node, this.compile(node.source), this.#all(node.args), codeOf);
      case 'opposite':
        return this.#opposite(node);
      case 'library':
        return compileLibraryCall(node, this.compile(node.source), this.#all(node.args));
      case 'typeOperation':
        return compileTypeOperation(node, this.compile(node.source));
      case 'allInstances':
        return ({ run }) => run.extents?.allInstances(node.eClass) ?? new Collection('Set', []);
      case 'isNew':
        return this.#onDefined(node.source, (object: EObject, { run }) => run.past?.isNew(object) ?? false);
      case 'iterator':
      case 'iterate':
        return this.#loop(node);
    }
  }

  #all(nodes: readonly Expression[]): Code[] {
    return nodes.map((node) => this.compile(node));
  }

  #onDefined(node: Expression, step: (value: never, frame: Frame) => Value): Code {
    const source = this.compile(node);
    return (frame) => {
      const value = source(frame);
      return value === null || value === invalid ? invalid : step(value as never, frame);
    };
  }

  #opposite({ source, reference, type }: Expression<'opposite'>): Code {
    return this.#onDefined(source, (object: EObject, { run }) => {
      if (!reference.containment) {
        const referrers = run.extents?.referrersOf(object, reference) ?? [];
        return type.kind === 'class'
          ? (referrers.find((each) => type.eClass.isInstance(each)) ?? null)
          : new Collection('Set', referrers);
      }
      const state = stateOf(object);
      return state.containment?.feature === reference ? (containerOf(state)?.object ?? null) : null;
    });
  }

  #loop(node: Expression<'iterator' | 'iterate'>): Code {
    const source = this.compile(node.source);
    const init = node.kind === 'iterate' ? this.compile(node.init) : null;
    const lasting: number[] = [];
    const outer = this.#loops;
    this.#loops = [...outer, lasting];
    const slots = variablesDeclaredBy(node).map((variable) => this.#declare(variable));
    const body = this.compile(node.body);
    this.#loops = outer;
    const accumulator = slots[slots.length - 1];
    const loop =
      node.kind === 'iterate'
        ? compileIterate(slots.slice(0, -1), accumulator, body, node.range)
        : compileIterator(node.name, slots, body, node.range);
    // Most loops are quantifiers over a feature, which leave nothing in memory.
    if (
      lasting.length === 0 &&
      isQuantifier(node) &&
      node.source.kind === 'property' &&
      node.source.member.feature?.derived === false
    ) {
      return (frame) => {
        const collection = source(frame);
        return collection === null || collection === invalid ? invalid : loop(frame, collection as Collection);
      };
    }
    return (frame) => {
      const before = memory.room;
      const collection = source(frame);
      if (collection === null || collection === invalid) return invalid;
      if (init !== null) frame.slots[accumulator] = init(frame);
      for (let i = 0; i < lasting.length; i++) frame.slots[lasting[i]] = undefined;
      const result = loop(frame, collection as Collection);
      for (let i = 0; i < lasting.length; i++) {
        if (frame.slots[lasting[i]] === undefined) continue;
        unpin(frame.slots[lasting[i] + 1] as number);
        frame.slots[lasting[i]] = undefined;
      }
      return settled(result, before);
    };
  }
}
