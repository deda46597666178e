import { Ecore, type ModelNotification } from '@emfkit/ecore';
import { hierarchyOf, isEObjectClass, perMetamodelVersion } from '@emfkit/ecore/internal';
import { type Layout, layoutOf } from '@emfkit/ecore/internal/storage';
import { changesContainment, layoutsIn } from './event-facts.js';
import type { EventFilter } from './event-filter.js';
import { type Atom, type Clause, clausesOf } from './normal-form.js';

/** One level of the table for each test. */
const LEVELS = ['feature', 'notifier', 'newValue', 'oldValue', 'kind', 'containment'] as const;

/** The key of the clauses that do not care about a level. */
const ANY = Symbol('any');

/** Below the last level, the keys are the entries. */
type Node = Map<unknown, Node>;

const LEAF: Node = new Map();

/** Finds the entries whose filter an event may match, without visiting the others. */
export class DispatchTable<Entry extends { readonly filter: EventFilter }> {
  readonly #root: Node = new Map();

  get isEmpty(): boolean {
    return this.#root.size === 0;
  }

  /** Adds an entry, and returns the function that removes it. */
  add(entry: Entry): () => void {
    const paths = clausesOf(entry.filter).map((clause) => [...keysOfClause(clause), entry]);
    for (const path of paths) {
      let node = this.#root;
      for (const key of path) {
        if (!node.has(key)) node.set(key, key === entry ? LEAF : new Map<unknown, Node>());
        node = node.get(key) as Node;
      }
    }
    return () => paths.forEach((path) => prune(this.#root, path, 0));
  }

  /** The entries whose filter an event matches, each once. */
  matching(event: ModelNotification): Entry[] {
    const candidates = new Set<Entry>();
    const keys: (readonly unknown[] | undefined)[] = [];
    const descend = (node: Node | undefined, depth: number): void => {
      if (node === undefined) return;
      if (depth === LEVELS.length) return node.forEach((_, entry) => candidates.add(entry as Entry));
      const any = node.get(ANY);
      descend(any, depth + 1);
      if (any !== undefined && node.size === 1) return;
      for (const key of (keys[depth] ??= keysOfEvent(event, LEVELS[depth]))) descend(node.get(key), depth + 1);
    };
    descend(this.#root, 0);
    return [...candidates].filter(({ filter }) => filter.matches(event));
  }
}

function prune(node: Node, path: readonly unknown[], depth: number): void {
  const child = node.get(path[depth]);
  if (child === undefined) return;
  if (depth + 1 < path.length) prune(child, path, depth + 1);
  if (child.size === 0) node.delete(path[depth]);
}

function keysOfClause(clause: Clause): unknown[] {
  return LEVELS.map((level) => (clause[level] === undefined ? ANY : keyOfAtom(clause[level])));
}

/** The key for a class and its subclasses is the class. The key for exactly one class is its layout. */
function keyOfAtom(atom: Atom): unknown {
  if (atom.test === 'kind') return atom.kind;
  if (atom.test === 'feature') return atom.feature;
  if (atom.test === 'containment') return true;
  return atom.exact ? layoutOf(atom.eClass) : isEObjectClass(atom.eClass) ? Ecore.EObject : atom.eClass;
}

function keysOfEvent(event: ModelNotification, level: (typeof LEVELS)[number]): readonly unknown[] {
  if (level === 'kind' || level === 'feature') return [event[level]];
  if (level === 'containment') return [changesContainment(event)];
  const layouts = layoutsIn(event[level]);
  return layouts.length === 1 ? keysOfClass(layouts[0]) : [...new Set(layouts.flatMap(keysOfClass))];
}

const keysOfClass = perMetamodelVersion((layout: Layout): readonly unknown[] => [
  layout,
  ...new Set([...hierarchyOf(layout.eClass).lineage, Ecore.EObject]),
]);
