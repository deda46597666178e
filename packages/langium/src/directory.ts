/** Looks objects up by name, in a repository or in memory. */
import { type DynamicEObject, type EClass, type EObject, type Resource, ResourceSet } from '@emfkit/ecore';
import { nameOfObject } from '@emfkit/edit/internal';
import type { Session } from '@emfkit/repository';

/** The objects that a cross-reference may lead to. */
export interface ModelScope {
  /** The class of the objects. Instances of its subclasses count too. */
  readonly type: EClass<EObject>;
  /** Limits them to the objects that this object contains at any depth, or that are in this file. */
  readonly within?: EObject | Resource;
}

/** Knows the objects of some models by their names. It never waits for a connection, but rejects with `OutOfReach`. */
export interface Directory {
  /** Those that have one of some names. */
  named(scope: ModelScope, names: readonly string[]): Promise<DynamicEObject[]>;
  /** The first whose names start with a text, whatever the case, in the order of their names. */
  startingWith(scope: ModelScope, start: string, limit: number): Promise<DynamicEObject[]>;
  /** Runs a user's function, and loads what it reads. */
  read<T>(read: () => T): Promise<T>;
  /** Keeps some objects readable, until the function that it gives is called. */
  hold(objects: readonly EObject[]): () => void;
  /** Calls `listener` when any answer may have changed. */
  observe(listener: () => void): () => void;
}

/** The session has no connection. */
export class OutOfReach extends Error {}

/** As many as one `find` takes and gives. */
const PAGE = 1000;

export function directoryOf(models: Session | ResourceSet): Directory {
  return models instanceof ResourceSet ? inMemory(models) : inRepository(models);
}

function inRepository(session: Session): Directory {
  async function whileOnline<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const check = (): void => {
      if (session.status !== 'online') controller.abort(new OutOfReach(`the session is ${session.status}`));
    };
    const stop = session.observe(check);
    try {
      check();
      controller.signal.throwIfAborted();
      return await work(controller.signal);
    } catch (error) {
      check();
      throw controller.signal.reason ?? error;
    } finally {
      stop();
    }
  }

  /** A search may unload the results of an earlier one, so the rows are pinned until all pages have arrived. */
  async function findAll(
    { type, within }: ModelScope,
    names: readonly string[],
    signal: AbortSignal,
  ): Promise<DynamicEObject[]> {
    const found: DynamicEObject[] = [];
    const pins: (() => void)[] = [];
    try {
      for (let start = 0; start < names.length; start += PAGE) {
        const query = {
          type,
          within,
          labels: names.slice(start, start + PAGE),
          signal,
          limit: PAGE,
          count: false,
        };
        for (let offset = 0, isFull = true; isFull; offset += PAGE) {
          const { rows } = await session.find({ ...query, offset });
          pins.push(session.pin(rows));
          found.push(...rows);
          isFull = rows.length === PAGE;
        }
      }
      return found;
    } finally {
      for (const unpin of pins) unpin();
    }
  }
  return {
    named: (scope, names) => whileOnline((signal) => findAll(scope, names, signal)),
    async startingWith({ type, within }, start, limit) {
      // A pattern has no escapes. So its special characters are replaced by a wildcard, and the second test removes the
      // extra matches.
      const filter = `${start.replace(/[*<]|^\s/g, '?')}*`;
      const { rows } = await whileOnline((signal) =>
        session.find({ type, within, filter, limit, count: false, signal }),
      );
      return rows.filter((row) => startsWith(row, start));
    },
    read(read) {
      // What is loaded can be read offline too.
      try {
        return Promise.resolve(read());
      } catch {
        return whileOnline((signal) => session.read(read, { signal }));
      }
    },
    hold: (objects) => session.pin(objects),
    observe: (listener) => session.observe(({ kind }) => kind !== 'peers' && session.status === 'online' && listener()),
  };
}

function inMemory(models: ResourceSet): Directory {
  const instancesIn = ({ type, within }: ModelScope): DynamicEObject[] => {
    const tops = within === undefined ? models.resources.toArray() : [within];
    const all = tops.flatMap((top) => [...('eAllContents' in top ? top.eAllContents() : top.allContents())]);
    return [...new Set(all)].filter((each) => type.isInstance(each) && !each.eIsProxy());
  };
  return {
    named(scope, names) {
      const wanted = new Set<string | null>(names);
      return Promise.resolve(instancesIn(scope).filter((each) => wanted.has(nameOfObject(each))));
    },
    startingWith(scope, start, limit) {
      const found = instancesIn(scope).filter((each) => startsWith(each, start));
      const named = found.map((each) => [nameOfObject(each)?.toLowerCase() ?? '', each] as const);
      named.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
      return Promise.resolve(named.slice(0, limit).map(([, each]) => each));
    },
    read: (read) => Promise.resolve().then(read),
    hold: () => () => {},
    observe: (listener) => models.observe(({ isTouch }) => isTouch || listener()),
  };
}

function startsWith(object: DynamicEObject, start: string): boolean {
  return nameOfObject(object)?.toLowerCase().startsWith(start.toLowerCase()) ?? false;
}
