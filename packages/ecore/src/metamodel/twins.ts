/**
 * Some features of Ecore come in pairs, called *twins* here: a plain form, such as `eType`, and a generic form, such as
 * `eGenericType`. Both are stored, and an edit of either updates the other. Only one counts as set, and so is saved.
 * For types, that is the generic form only when the plain form would lose information.
 */
import type { Edit } from '../change/edit.js';
import { setValue } from '../change/feature-edits.js';
import { insertValues, moveValue, removeValues, unsetValues } from '../change/list-edits.js';
import { targetOf } from '../change/targets.js';
import type { FeatureCode } from '../facts/code.js';
import { walk } from '../store/contents.js';
import { itemAt, itemsOf } from '../store/items.js';
import { slotFor } from '../store/lookup.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import type { EClassifier, EGenericType } from '../types/metamodel.js';
import { isPlain } from './generics.js';

/** What the twins need of Ecore, which does not exist yet when they are set up. */
export interface GenericTypes {
  create(classifier: EClassifier): EGenericType;
  rawTypeOf(type: EGenericType): EClassifier;
}

function stored<T>(state: State, name: string): readonly T[] {
  return itemsOf(state.get(slotFor(state, name))).filter((value) => value !== null) as T[];
}

/** The code for a feature that holds classifiers, and for its twin that holds generic types. */
export function typeTwins(plain: string, generic: string, types: GenericTypes): Record<string, FeatureCode> {
  const needsGeneric = (state: State): boolean => !stored<EGenericType>(state, generic).every(isPlain);
  const sync = (edit: Edit, state: State): void => {
    const [plainSlot, genericSlot] = [slotFor(state, plain), slotFor(state, generic)];
    const generics = stored<EGenericType>(state, generic);
    const classifiers = stored<EClassifier>(state, plain);
    const same = (type: EGenericType, classifier: EClassifier): boolean => {
      const raw = types.rawTypeOf(type);
      return raw === classifier || targetOf(state, plainSlot, raw) === targetOf(state, plainSlot, classifier);
    };
    if (edit.hasChanged(state, genericSlot)) {
      const erased = generics.map((type) => classifiers.find((each) => same(type, each)) ?? types.rawTypeOf(type));
      return become(edit, state, plainSlot, erased);
    }
    // A list keeps the arguments of the types that stay in it. Setting a single type drops them.
    const reusable = generics.filter((type) => plainSlot.many || isPlain(type));
    const wanted = classifiers.map((classifier) => {
      const index = reusable.findIndex((type) => same(type, classifier));
      return index < 0 ? types.create(classifier) : reusable.splice(index, 1)[0];
    });
    become(edit, state, genericSlot, wanted);
  };
  return {
    [plain]: { sync, isSet: (self) => stored(stateOf(self), plain).length > 0 && !needsGeneric(stateOf(self)) },
    [generic]: { sync, isSet: (self) => needsGeneric(stateOf(self)) },
  };
}

/** The code for the features of a generic type, or the bounds of a type parameter, on which erasures depend. */
export const erasureSource: FeatureCode = {
  sync(edit, state) {
    const resync = ({ container, containment }: State): void => {
      if (container !== null && containment?.name.startsWith('eGeneric')) edit.needsSync(container, containment);
    };
    const parameter = [state, state.container].find((each) => each?.layout.slotNamed('eBounds'));
    if (parameter?.container) walk([parameter.container.object], resync);
    else resync(state);
  },
};

/** The code for a classifier's Java class, and for its twin that may have type arguments. */
export function instanceNameTwins(): Record<string, FeatureCode> {
  const names = (state: State): (string | undefined)[] =>
    ['instanceClassName', 'instanceTypeName'].map((name) => stored<string>(state, name).at(0));
  const sync = (edit: Edit, state: State): void => {
    const [classSlot, typeSlot] = [slotFor(state, 'instanceClassName'), slotFor(state, 'instanceTypeName')];
    const [, typeName] = names(state);
    if (edit.hasChanged(state, typeSlot))
      become(edit, state, classSlot, typeName === undefined ? [] : [typeName.replace(/<.*>/s, '')]);
    else become(edit, state, typeSlot, []);
  };
  // As in Java, the feature that was set last is saved, even if both have the same value.
  const hasTypeName = (state: State): boolean => names(state)[1] !== undefined;
  return {
    instanceClassName: { sync, isSet: (self) => names(stateOf(self))[0] !== undefined && !hasTypeName(stateOf(self)) },
    instanceTypeName: {
      sync,
      isSet: (self) => hasTypeName(stateOf(self)),
      fallback: (self) => names(stateOf(self))[0],
    },
  };
}

/** Gives a slot the wanted values, with as few steps as are easy to find. */
function become(edit: Edit, state: State, slot: Slot, wanted: readonly unknown[]): void {
  const present = (): readonly unknown[] => itemsOf(state.get(slot));
  if (!slot.many) {
    if (itemAt(state.get(slot), 0) !== wanted[0]) setValue(edit, state, slot, wanted[0]);
    return;
  }
  if (wanted.length === 0) return present().length > 0 ? unsetValues(edit, state, slot) : undefined;
  wanted.forEach((value, index) => {
    const from = present().indexOf(value, index);
    if (from < 0) insertValues(edit, state, slot, index, [value]);
    else if (from !== index) moveValue(edit, state, slot, from, index);
  });
  const surplus = present().flatMap((_, index) => (index < wanted.length ? [] : index));
  if (surplus.length > 0) removeValues(edit, state, slot, surplus);
}
