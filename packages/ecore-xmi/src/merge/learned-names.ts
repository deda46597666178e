import { Ecore } from '@emfkit/ecore';
import type { Layout, Slot, State } from '@emfkit/ecore/internal/storage';
import type { Original } from '../document/original.js';
import { prefixDeclaredBy } from '../layout/namespaces.js';
import type { Tag } from '../layout/tag.js';
import type { Counterparts } from './counterparts.js';

/** Tells the merged file what the names in their text stand for. `layouts` has one of our objects for each of their classes. */
export function learnNames(
  merged: Original,
  theirs: Original,
  top: Tag,
  layouts: ReadonlyMap<Layout, State>,
  counterparts: Counterparts,
): void {
  const { names, types, packages, declarations, hasProxies } = theirs;
  for (const [layout, state] of layouts) {
    const known = merged.names.get(state.layout) ?? new Map<string, Slot>();
    merged.names.set(state.layout, known);
    for (const [name, slot] of names.get(layout) ?? []) {
      const own = state.layout.slotNamed((slot.isOpen ? (slot.source as Slot) : slot).name);
      if (own && !known.has(name))
        known.set(name, slot.isOpen ? state.layout.memberSlot(own, counterparts.feature(state, slot.feature)) : own);
    }
  }
  for (const [name, type] of types) {
    if (!merged.types.has(name))
      merged.types.set(name, Ecore.EClass.isInstance(type) ? counterparts.eClass(type) : type);
  }
  for (const [namespace, their] of packages) {
    const eClass = their.ePackage.eClassifiers.find((each) => Ecore.EClass.isInstance(each));
    const ePackage = (eClass && counterparts.eClass(eClass).ePackage) ?? their.ePackage;
    if (!merged.packages.has(namespace))
      merged.packages.set(namespace, { ...their, ePackage, home: ePackage.eResource()?.uri ?? null });
  }
  const [ours, declared] = [outerPrefixes(merged), new Set(top.attributes.map(prefixDeclaredBy))];
  const added = declarations.filter(([prefix, , depth]) => depth > 1 || (declared.has(prefix) && !ours.has(prefix)));
  merged.declarations = [...merged.declarations, ...added];
  merged.hasProxies ||= hasProxies;
}

/** The namespaces that the outermost element declares, by their prefixes. */
export function outerPrefixes({ declarations }: Original): Map<string, string> {
  return new Map(declarations.flatMap(([prefix, namespace, depth]) => (depth === 1 ? [[prefix, namespace]] : [])));
}
