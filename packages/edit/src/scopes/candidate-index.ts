import type { DynamicEObject, EClass } from '@emfkit/ecore';
import { groupBy } from '@emfkit/ecore/internal';
import type { Layout, State } from '@emfkit/ecore/internal/storage';
import type { Candidate, CandidateSource } from './scope.js';

/** An index of some objects by class and by name, as they were when the index was built. */
export class CandidateIndex {
  readonly #byClass = new Map<Layout, Candidate[]>();
  readonly #byName: Partial<Record<'name' | 'qualifiedName', Map<string | null, Candidate[]>>> = {};

  /** `states` has containers before their children. */
  constructor(states: Iterable<State>, nameOf: (object: DynamicEObject) => string | null) {
    const prefixes = new Map<State | null, string>();
    for (const state of states) {
      const { object, layout } = state;
      const name = nameOf(object);
      const prefix = prefixes.get(state.container) ?? '';
      prefixes.set(state, name === null ? prefix : `${prefix}${name}.`);
      if (!this.#byClass.has(layout)) this.#byClass.set(layout, []);
      this.#byClass.get(layout)?.push({ object, name, qualifiedName: name === null ? null : prefix + name });
    }
  }

  /** The instances of a class, or all objects. */
  instancesOf(type: EClass | null): CandidateSource {
    const fits = (layout: Layout): boolean => type === null || layout.conformsTo(type);
    return {
      all: () => [...this.#byClass].flatMap(([layout, candidates]) => (fits(layout) ? candidates : [])),
      named: (key, text) => {
        const byName = (this.#byName[key] ??= groupBy([...this.#byClass.values()].flat(), (each) => each[key]));
        return byName.get(text)?.filter(({ object }) => type?.isInstance(object) ?? true) ?? [];
      },
    };
  }
}
