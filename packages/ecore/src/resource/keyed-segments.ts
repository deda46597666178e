/** The segments of URI fragments that give the keys of a child, as in `@writers[name='Ann']`. */
import { URI } from '@emfkit/common-util';
import { watch } from '../change/watchers.js';
import { codecOf } from '../facts/codecs.js';
import { isAttribute } from '../facts/kinds.js';
import { Basis } from '../facts/version.js';
import { storedIn } from '../store/contents.js';
import { countOf, LONG } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { resourceOf, type State } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EAttribute } from '../types/metamodel.js';
import { escaped } from './named-segments.js';

/** The keys of an object as they stand between brackets: `name='Ann',year='1965'`. */
export function keysOf(object: EObject, keys: Iterable<EAttribute>): string {
  return Array.from(keys, (key) => {
    const text = (value: unknown): string =>
      value === null || key.eType === null ? 'null' : `'${escaped(codecOf(key.eType).print(value))}'`;
    const value = object.eGet(key);
    return `${key.name}=${key.many ? `[${Array.from(value as Iterable<unknown>, text).join()}]` : text(value)}`;
  }).join();
}

/** The first object of a list that has some keys. `at` gives the object at a position. */
export function firstWithKeys(
  parent: State,
  slot: Slot,
  keys: string,
  at: (position: number) => State | undefined,
): State | undefined {
  const pairs = [...keys.matchAll(/([^=,]+)=('[^']*'|"[^"]*"|null|\[(?:'[^']*'|"[^"]*"|[^\]'"])*\]),?/gy)];
  if (pairs.length === 0) return undefined;
  const names = pairs.map(([, name]) => name);
  const wanted = pairs.map(([, name, value]) => plain(`${name}=${value}`)).join('\n');
  const count = countOf(storedIn(parent, slot));
  if (count >= LONG && slot.containment) return indexOf(parent, slot, names, count, at).get(wanted);
  for (let position = 0; position < count; position++) {
    const child = at(position);
    if (child !== undefined && textOf(child, names) === wanted) return child;
  }
  return undefined;
}

function plain(text: string): string {
  return URI.decode(text.replaceAll('"', "'"));
}

/** The values of some attributes of an object, in a form that does not depend on escapes. */
function textOf({ layout, object }: State, names: readonly string[]): string {
  return names
    .map((name) => layout.slotNamed(name)?.feature)
    .map((key) => (key !== undefined && isAttribute(key) ? plain(keysOf(object, [key])) : ''))
    .join('\n');
}

/** The children of one object by their keys, for each long list and choice of keys that was asked about. */
interface Indexes {
  readonly basis: Basis;
  readonly lists: Map<string, Map<string, State>>;
  readonly keyNames: Set<string>;
  readonly drop: () => void;
}

const indexes = new WeakMap<State, Indexes>();

function indexOf(
  parent: State,
  slot: Slot,
  names: readonly string[],
  count: number,
  at: (position: number) => State | undefined,
): Map<string, State> {
  if (!indexes.get(parent)?.basis.isCurrent) indexes.get(parent)?.drop();
  const name = [slot.name, ...names].join();
  const known = indexes.get(parent)?.lists.get(name);
  if (known !== undefined) return known;

  const { basis, lists, keyNames } = indexes.get(parent) ?? startIndexes(parent);
  const index = new Map<string, State>();
  for (let position = count - 1; position >= 0; position--) {
    const child = at(position);
    if (child === undefined) continue;
    basis.add(child.layout);
    index.set(textOf(child, names), child);
  }
  for (const each of names) keyNames.add(each);
  lists.set(name, index);
  return index;
}

/** They last until a list of the object or a key of a child changes. */
function startIndexes(parent: State): Indexes {
  const keyNames = new Set<string>();
  const stop = watch(parent, {
    after({ steps }) {
      const outdates = steps.some(({ state, slot }) =>
        state === parent ? slot?.codec === null : state.container === parent && keyNames.has(slot?.name ?? ''),
      );
      if (outdates) drop();
    },
  });
  const drop = (): void => {
    stop();
    indexes.delete(parent);
  };
  const basis = new Basis().add(parent.layout).add(resourceOf(parent) ?? parent);
  const started = { basis, lists: new Map(), keyNames, drop };
  indexes.set(parent, started);
  return started;
}
