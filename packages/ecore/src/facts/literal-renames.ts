/**
 * The value of an enum is the name of a literal, so renaming a literal outdates values, wherever they are. This keeps the
 * history of the names, from which each value is brought up to date on its next use.
 */
import type { EEnum, EEnumLiteral } from '../types/metamodel.js';

interface NameHistory {
  /** The name that stands for each literal in values. */
  readonly names: WeakMap<EEnumLiteral, string>;
  /** The new names by the old ones, oldest first. */
  readonly renames: { readonly moment: number; readonly names: ReadonlyMap<unknown, string> }[];
}

/** Only an enum that has had a codec can have values. */
const histories = new WeakMap<object, NameHistory>();
const edited = new Set<EEnum>();
/** Counts the renames of all enums. A *moment* is a value of this counter. */
let moment = 0;

/** Notes that a child of a metamodel element has changed, which may be a literal that was renamed. */
export function childEdited(parent: object): void {
  if (histories.has(parent)) edited.add(parent as EEnum);
}

/** Takes note of all renames so far, and gives the moment after them. */
export function presentMoment(): number {
  if (edited.size > 0) for (const eEnum of edited) noteNames(eEnum);
  return moment;
}

/** Compares the names of the literals with those that were last seen. */
export function noteNames(eEnum: EEnum): void {
  edited.delete(eEnum);
  let history = histories.get(eEnum);
  if (history === undefined) histories.set(eEnum, (history = { names: new WeakMap(), renames: [] }));
  const { names, renames } = history;
  const literals = eEnum.eLiterals.toArray();
  /** The literal that each name stands for in values. If two literals have the same name, it is the first. */
  const owners = new Map(literals.toReversed().map((literal) => [names.get(literal), literal]));
  owners.delete(undefined);
  const moving = new Set([...owners.values()].filter((each) => each.name !== null && each.name !== names.get(each)));
  const waiting = new Set(moving);
  dropClashes(moving, owners);
  if (moving.size > 0) {
    renames.push({ moment: ++moment, names: new Map([...moving].map((each) => [names.get(each), each.name])) });
  }
  for (const literal of literals) {
    if (literal.name !== null && (moving.has(literal) || !waiting.has(literal))) names.set(literal, literal.name);
  }
}

/**
 * Values keep their old name while another literal has the new one, as in the middle of a swap. Otherwise the values of
 * the two literals could never be told apart again.
 */
function dropClashes(moving: Set<EEnumLiteral>, owners: ReadonlyMap<unknown, EEnumLiteral>): void {
  for (let size = -1; size !== moving.size;) {
    size = moving.size;
    const claimed = new Set<string>();
    for (const literal of moving) {
      const owner = owners.get(literal.name);
      if (claimed.has(literal.name) || (owner !== undefined && !moving.has(owner))) moving.delete(literal);
      else claimed.add(literal.name);
    }
  }
}

/** Whether a literal of some enums was renamed after a moment. */
export function wasRenamedSince(enums: readonly EEnum[], from: number): boolean {
  return enums.some((each) => (histories.get(each)?.renames.at(-1)?.moment ?? 0) > from);
}

/**
 * A value of some enums, or an XML list of such values, after the renames between two moments. Returns `value` itself
 * if nothing changed.
 */
export function renamedValue(enums: readonly EEnum[], value: unknown, from: number, to: number): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => renamedValue(enums, item, from, to));
    return items.every((item, i) => item === value[i]) ? value : Object.freeze(items);
  }
  for (const eEnum of enums) {
    let name = value;
    for (const rename of histories.get(eEnum)?.renames ?? []) {
      if (rename.moment > from && rename.moment <= to) name = rename.names.get(name) ?? name;
    }
    if (name !== value) return name;
  }
  return value;
}
