/**
 * The parameter types with which the compiler checks a command on a typed object. For any other owner they accept
 * anything.
 */
import type { TypedEObject } from '@emfkit/ecore';
import type {
  ChangeableListName,
  ChangeableName,
  CheckedName,
  FeatureValue,
  IfKnown,
  Input,
  Item,
  ItemInput,
} from '@emfkit/ecore/internal';

/** Any value. `T` is inferred from a typed object. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- unlike `unknown`, this union does not swallow `T`
export type Owner<T extends TypedEObject> = T | {} | null | undefined;

/** A feature of `T` that can be changed. */
export type Changeable<T, F> = CheckedName<T, F, ChangeableName<T>>;

/** A feature of `T` whose list can be changed. */
export type ChangeableList<T, F> = CheckedName<T, F, ChangeableListName<T>>;

/** The whole value of the feature `F`. */
export type Value<T, F> = NoInfer<IfKnown<T, F, Input<FeatureValue<T, F>>>>;

/** One of the values of the feature `F`. */
export type One<T, F> = NoInfer<IfKnown<T, F, ItemInput<Item<FeatureValue<T, F>>>>>;

/** One of the values of the feature `F`, or a collection of them. */
export type Some<T, F> = One<T, F> | Value<T, F>;
