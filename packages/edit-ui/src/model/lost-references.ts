/** Finds the references that an edit takes away without being asked to, so that the user can be told. */
import { type DynamicEObject, type EStructuralFeature, isEObject } from '@emfkit/ecore';
import { followsEType, valuesOfFeature } from '@emfkit/ecore/internal';
import type { EditingDomain, ItemProviders } from '@emfkit/edit';
import { nameOf } from './items.js';

/** A reference in words, as in `Authors of Emma → Jane Austen`. */
export function describeReference(
  providers: ItemProviders,
  object: unknown,
  feature: EStructuralFeature,
  target: string,
): string {
  return `${providers.nameOf(feature)} of ${nameOf(providers, object)} → ${target}`;
}

/** The objects among some items, with all that they contain. */
export function objectsBelow(items: readonly unknown[]): Set<DynamicEObject> {
  const all = new Set<DynamicEObject>();
  for (const top of items.filter(isEObject)) {
    all.add(top);
    for (const each of top.eAllContents()) all.add(each);
  }
  return all;
}

/** The references from elsewhere to some items and to what they contain. */
export function referencesInto({ providers, crossReferences }: EditingDomain, items: readonly unknown[]): string[] {
  const inside = objectsBelow(items);
  return [...inside].flatMap((target) =>
    crossReferences
      .referencesTo(target)
      .filter(({ object, feature }) => !inside.has(object) && feature.changeable && !followsEType(object, feature))
      .map(({ object, feature }) => describeReference(providers, object, feature, nameOf(providers, target))),
  );
}

/** The references that copies of some items lack: those with an opposite, to objects that are not copied. */
export function lostByCopying(providers: ItemProviders, items: readonly unknown[]): string[] {
  const inside = objectsBelow(items);
  const lost: string[] = [];
  for (const object of inside) {
    for (const feature of object.eClass().eAllReferences) {
      if (feature.eOpposite === null || feature.containment || feature.container || feature.derived) continue;
      for (const target of valuesOfFeature(object, feature))
        if (!inside.has(target as DynamicEObject))
          lost.push(describeReference(providers, object, feature, nameOf(providers, target)));
    }
  }
  return lost;
}
