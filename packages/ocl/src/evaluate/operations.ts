/** Compiles the calls of the standard library, and the operations on types. */
import type { Expression } from '../tree/expression.js';
import type { Type } from '../types/type.js';
import { BYTES, memory, reserve } from '../values/memory.js';
import { typeTest } from '../values/run-time-types.js';
import { Collection, invalid, isCollection, type Value } from '../values/value.js';
import { settled } from '../values/weights.js';
import type { Code } from './run.js';

export function compileLibraryCall(node: Expression<'library'>, source: Code, args: readonly Code[]): Code {
  const code = shortcut(node, source, args[0]) ?? general(node, source, args);
  const { kind } = node.type;
  if (kind === 'collection') {
    return (frame) => {
      const before = memory.room;
      const result = code(frame);
      if (!isCollection(result)) return result;
      frame.run.spend(result.items.length, node.range);
      reserve(BYTES.shell + BYTES.element * result.items.length);
      return settled(result, before);
    };
  }
  const makesText = kind === 'String' && !RESERVING_OR_SHARING.includes(node.operation.name);
  const leavesWaste = kind !== 'String' && [node.source, ...node.args].some(makesLargeValue);
  if (!makesText && kind !== 'map' && !leavesWaste) return code;
  return (frame) => {
    const before = memory.room;
    const result = code(frame);
    if (makesText && typeof result === 'string') reserve(BYTES.character * (result.length + 8));
    return settled(result, before);
  };
}

/** The operations that reserve the memory of their string themselves, or return an existing string. */
const RESERVING_OR_SHARING = ['+', 'concat', 'at', 'first', 'last'];

function makesLargeValue({ kind, type }: Expression): boolean {
  const isLarge = type.kind === 'collection' || type.kind === 'map' || type.kind === 'String';
  return isLarge && !['literal', 'property', 'variable', 'allInstances'].includes(kind);
}

function general({ operation }: Expression<'library'>, source: Code, [first, second]: readonly Code[]): Code {
  const { run, tolerates, parameters } = operation;
  if (tolerates === 'everything') return (frame) => run(source(frame), first ? first(frame) : null, null);
  // What an operand must not be, apart from `invalid`.
  const noSource = tolerates === 'null' ? invalid : null;
  const [noFirst, noSecond] = parameters.map((pattern) => (pattern === 'T' || pattern === 'OclAny' ? invalid : null));
  return (frame) => {
    const self = source(frame);
    if (self === invalid || self === noSource) return invalid;
    if (first === undefined) return run(self, null, null);
    const a = first(frame);
    if (a === invalid || a === noFirst) return invalid;
    if (second === undefined) return run(self, a, null);
    const b = second(frame);
    return b === invalid || b === noSecond ? invalid : run(self, a, b);
  };
}

/** Whether the values of a type are equal only to themselves. */
function isIdentified({ kind }: Type): boolean {
  return kind === 'class' || kind === 'enum' || kind === 'Boolean' || kind === 'OclVoid';
}

/** Special code for the operations that can skip an operand, and for the most common operations on objects. */
function shortcut(
  { operation, source: left, args }: Expression<'library'>,
  source: Code,
  other: Code,
): Code | undefined {
  const { name, run } = operation;
  switch (name) {
    case 'and':
    case 'or':
    case 'implies': {
      const decisive = name === 'or';
      const decision = name !== 'and';
      return (frame) => {
        const a = source(frame);
        if (a === decisive) return decision;
        return a === !decisive ? other(frame) : run(a, other(frame), null);
      };
    }
    case '=':
    case '<>': {
      if (!isIdentified(left.type) && !isIdentified(args[0].type)) return undefined;
      const ifSame = name === '=';
      return (frame) => {
        const a = source(frame);
        const b = a === invalid ? invalid : other(frame);
        return b === invalid ? invalid : (a === b) === ifSame;
      };
    }
    case 'includes':
    case 'excludes': {
      if (!isIdentified(args[0].type)) return undefined;
      const ifHeld = name === 'includes';
      return (frame) => {
        const collection = source(frame);
        const value = collection === invalid || collection === null ? invalid : other(frame);
        return value === invalid ? invalid : (collection as Collection).hasIdentical(value) === ifHeld;
      };
    }
    default:
      return undefined;
  }
}

export function compileTypeOperation({ name, target, range }: Expression<'typeOperation'>, source: Code): Code {
  const test = typeTest(target, name === 'oclIsTypeOf' || name === 'selectByType');
  if (name === 'oclAsType') {
    const isNumber = target.kind === 'Integer' || target.kind === 'Real';
    return (frame) => {
      const value = source(frame);
      return value === null || (value !== invalid && test(value) && !(isNumber && value === Infinity))
        ? value
        : invalid;
    };
  }
  if (name === 'oclIsKindOf' || name === 'oclIsTypeOf') {
    return (frame) => {
      const value = source(frame);
      return value === null || value === invalid ? invalid : test(value);
    };
  }
  const keeps = (item: Value): boolean => item !== null && test(item);
  return (frame) => {
    const value = source(frame);
    if (!isCollection(value)) return invalid;
    frame.run.spend(value.items.length, range);
    const kept = value.items.filter(keeps);
    reserve(BYTES.shell + BYTES.element * kept.length);
    return new Collection(value.kind, kept);
  };
}
