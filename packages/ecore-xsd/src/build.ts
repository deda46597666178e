import { Ecore, type EObject, type EPackage, type SourceLocation } from '@emfkit/ecore';
import { detached, ModelBuilder } from '@emfkit/ecore/internal/formats';
import { layoutOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { Draft, PackageDraft, TypeDraft } from './mapping/drafts.js';
import type { SchemaFile } from './schema/node.js';

/** Makes the packages of some drafts, and tells where in `main` each of their elements is defined. */
export function buildPackages(
  drafts: readonly PackageDraft[],
  main: SchemaFile | null,
): { packages: EPackage[]; locations: WeakMap<EObject, SourceLocation> } {
  const builder = new ModelBuilder();
  const locations = new WeakMap<EObject, SourceLocation>();
  /** The map grows while it is iterated, which avoids recursion. */
  const states = new Map<Draft, State>();
  const create = (kind: string): State => builder.create(layoutOf(Ecore.ePackage.getEClass(kind)));

  function objectOf(draft: Draft): EObject {
    if (draft instanceof TypeDraft && draft.builtIn) return draft.builtIn;
    let state = states.get(draft);
    if (state === undefined) states.set(draft, (state = create(draft.kind)));
    return state.object;
  }

  function set(state: State, name: string, given: unknown): void {
    if (given === undefined || given === null) return;
    const slot = state.layout.slotNamed(name) as Slot;
    for (const value of Array.isArray(given) ? (given as unknown[]) : [given]) {
      if (value instanceof Draft) builder.add(state, slot, objectOf(value));
      else if (value !== slot.defaultValue)
        builder.add(state, slot, typeof value === 'string' ? detached(value) : value);
    }
  }

  function make(kind: string, values: Record<string, unknown>): EObject {
    const state = create(kind);
    for (const [name, value] of Object.entries(values)) set(state, name, value);
    return state.object;
  }

  const packages = drafts.map(objectOf) as EPackage[];
  for (const [draft, state] of states) {
    for (const [source, entries] of draft.annotations) {
      const details = Array.from(entries, ([key, value]) => make('EStringToStringMapEntry', { key, value }));
      set(state, 'eAnnotations', make('EAnnotation', { source, details }));
    }
    if (draft.kind !== 'EGenericType') set(state, 'name', draft.name);
    for (const [name, value] of Object.entries(draft.values)) set(state, name, value);
    if (draft instanceof PackageDraft) set(state, 'eClassifiers', draft.classifiers);
    if (draft instanceof TypeDraft && draft.isClass) set(state, 'eStructuralFeatures', draft.features);
    if (draft.node?.file === main) locations.set(state.object, main.lines.positionOf(draft.node.offset));
  }
  builder.finish();
  return { packages, locations };
}
