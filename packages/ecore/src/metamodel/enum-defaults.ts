import type { Edit } from '../change/edit.js';
import { store } from '../change/one-end.js';
import { ValueStep } from '../change/value-steps.js';
import { codecOf, enumsOf } from '../facts/codecs.js';
import { isAttribute } from '../facts/kinds.js';
import { walk } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { slotFor } from '../store/lookup.js';
import { CONTENTS } from '../store/slot.js';
import { resourceOf, type State, stateOf } from '../store/state.js';
import type { EObject, ModelNotifier } from '../types/e-object.js';
import type { EAttribute, EEnumLiteral, EStructuralFeature } from '../types/metamodel.js';

/**
 * The literal whose rename each attribute's default last followed. This distinguishes literals with the same text,
 * which occur in the middle of a swap.
 */
const followed = new WeakMap<EAttribute, EEnumLiteral>();
/** Orders the literals by when they were last renamed. */
const arrivals = new WeakMap<EEnumLiteral, number>();
let arrived = 0;

/** When the text of a literal changes, changes the `defaultValueLiteral` of the attributes that have it as default. */
export function syncEnumDefaults(edit: Edit, state: State): void {
  const literal = state.object as EObject as EEnumLiteral;
  const { eEnum } = literal;
  const old = formerValue(edit, state, 'literal') ?? formerValue(edit, state, 'name');
  if (eEnum === null || old === undefined || literal.literal === null || old === literal.literal) return;
  const namesakes = eEnum.eLiterals.filter((each) => each === literal || each.literal === old);

  walk(metamodelsAround(state), (each) => {
    const slot = each.layout.slotNamed('defaultValueLiteral');
    if (slot === undefined || each.get(slot) !== old) return;
    const feature = each.object as EObject as EStructuralFeature;
    if (!isAttribute(feature) || feature.eType === null) return;
    const { eType } = feature;
    if (eType !== eEnum && !enumsOf(codecOf(eType)).includes(eEnum)) return;
    if ((namesakes.find((one) => one === followed.get(feature)) ?? meant(namesakes)) !== literal) return;
    followed.set(feature, literal);
    store(edit, each, slot, literal.literal);
  });
  arrivals.set(literal, ++arrived);
}

/** Of several literals with one text, a default means the one that had it first. */
function meant(namesakes: readonly EEnumLiteral[]): EEnumLiteral {
  return namesakes.toSorted((a, b) => (arrivals.get(a) ?? 0) - (arrivals.get(b) ?? 0))[0];
}

/** What a feature had stored before an edit. */
function formerValue(edit: Edit, state: State, name: string): unknown {
  const slot = slotFor(state, name);
  const first = edit.steps.find((step) => step.state === state && step.slot === slot);
  return first instanceof ValueStep ? first.before : state.get(slot);
}

/**
 * The roots in an element's resource set that are metamodel elements. Without a set, those of its resource; without a
 * resource, its topmost container.
 */
function metamodelsAround(element: State): EObject[] {
  const resource = resourceOf(element);
  if (resource === null) {
    let top = element;
    while (top.container !== null) top = top.container;
    return [top.object];
  }
  const membersOf = (holder: State): State[] => (itemsOf(holder.get(CONTENTS)) as ModelNotifier[]).map(stateOf);
  const roots = (resource.container === null ? [resource] : membersOf(resource.container)).flatMap(membersOf);
  return roots.filter((root) => root.layout.isMetamodelElement).map((root) => root.object);
}
