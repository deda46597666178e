import type { EObject, Resource } from '@emfkit/ecore';
import { itemsOf, objectStateOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { Losses } from '@emfkit/project/internal';
import { RepositoryError } from '@emfkit/repository';
import { pathOfURI } from '@emfkit/repository/internal';
import type { Folder } from './folder.js';

type Version = 'base' | 'ours' | 'theirs';

/**
 * After a merge of metamodels, values that have no feature any more are hidden. This checks that a side loses values
 * only through its own change.
 */
export class HiddenValues {
  readonly #losses = { base: new Losses(), ours: new Losses(), theirs: new Losses() };

  /** Create it before the metamodels change. */
  constructor(private readonly folders: Readonly<Record<Version, Folder>>) {
    for (const version of ['base', 'ours', 'theirs'] as const)
      this.#losses[version].note(Losses.layoutsIn(this.#filesOf(version)));
  }

  /** `changed` are the files that they have changed, and so have had the chance to migrate. */
  check(changed: readonly string[]): void {
    const untouched = this.#filesOf('ours').filter(({ uri }) => !changed.includes(pathOfURI(uri) ?? ''));
    this.#refuse('ours', untouched, 'Migrate that data in the same commit.');
    const known = this.#tally('base');
    for (const side of ['ours', 'theirs'] as const) {
      if ([...this.#tally(side)].every(([value, count]) => count <= (known.get(value) ?? 0))) continue;
      this.#refuse(side, this.#filesOf(side), 'One side has changed the metamodel so, and the other that data.');
    }
  }

  #filesOf(version: Version): Resource[] {
    return [...this.folders[version].files.values()];
  }

  #refuse(version: Version, resources: readonly Resource[], advice: string): void {
    const problems = this.#losses[version].find(resources);
    if (problems.length === 0) return;
    const files = problems.map(({ uri }) => pathOfURI(uri) ?? '');
    const lines = problems.map(
      ({ message }, i) => `${files[i]}: ${message.replace(' Pass force to accept that.', '')}`,
    );
    throw new RepositoryError('lossy', `${lines.slice(0, 10).join(' ')} ${advice}`, { files });
  }

  /** How often each value is hidden. */
  #tally(version: Version): Map<string, number> {
    const counts = new Map<string, number>();
    const { keys } = this.folders[version];
    const textOf = (top: State, only?: Slot): string => {
      const parts: unknown[] = [];
      for (const open = [top], seen = new Set<State>(); open.length > 0; only = undefined) {
        const state = open.pop() as State;
        if (seen.size === seen.add(state).size) continue;
        for (const slot of only ? [only] : state.layout.slots.filter(({ kind }) => kind === 'stored')) {
          for (const item of itemsOf(state.get(slot))) {
            const target = objectStateOf(item);
            if (target?.container === state) open.push(target);
            else parts.push(target ? (keys.knownKeyOf(item as EObject) ?? '') : String(item));
          }
        }
      }
      return JSON.stringify(parts);
    };
    for (const [state, slot] of this.#losses[version].each(this.#filesOf(version))) {
      const text = textOf(state, slot);
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    return counts;
  }
}
