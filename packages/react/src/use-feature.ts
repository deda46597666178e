import { type DynamicEObject, type EObject, type EStructuralFeature, isEnum, type TypedEObject } from '@emfkit/ecore';
import type { ChangeableName, CheckedName, FeatureValue, IfKnown, Input } from '@emfkit/ecore/internal';
import { CommandError, SetCommand } from '@emfkit/edit';
import type { Snapshot, TransactionalEditingDomain } from '@emfkit/transaction';
import { useCallback, useEffect, useRef } from 'react';
import { perform } from './perform.js';
import { useProvided } from './provider.js';
import { useModel } from './use-model.js';

/** What `useFeature` gives: the value, its setter, and the function that ends the undo step, for `onBlur`. */
export type FeatureState<Value, Accepted = Value> = readonly [
  value: Value,
  set: (value: Accepted) => void,
  endStep: () => void,
];

/**
 * The value of an object's feature and its setter, like `useState`. The setter executes a command in the domain.
 * Successive values typed into a text or number feature make one undo step, until `endStep` is called, another edit is
 * made, or the component unmounts. A value that is refused changes nothing, and the reason goes to the domain's
 * `onError`.
 */
export function useFeature<T extends TypedEObject, F extends EStructuralFeature | string>(
  object: T | EObject,
  feature: CheckedName<T, F, ChangeableName<T>>,
): FeatureState<
  IfKnown<T, F, Snapshot<FeatureValue<T, F>>, DynamicEObject[string]>,
  IfKnown<T, F, Input<FeatureValue<T, F>>>
>;
export function useFeature(object: EObject, feature: EStructuralFeature | string): FeatureState<unknown> {
  const provided = useProvided();
  const { domain, session } = provided;
  const value = useModel(useCallback(() => object.eGet(feature), [object, feature]));
  const hasStep = useRef(false);
  const set = useCallback(
    (next: unknown) => {
      hasStep.current = true;
      perform(provided, () => setFeature(provided.domain, object, feature, next));
    },
    [provided, object, feature],
  );
  const endStep = useCallback(() => {
    if (hasStep.current) domain.commandStack.endMerging();
    hasStep.current = false;
  }, [domain]);
  useEffect(() => endStep, [endStep, object, feature]);
  useEffect(() => session?.pin(object), [session, object]);
  return [value, set, endStep];
}

function setFeature(
  domain: TransactionalEditingDomain,
  object: EObject,
  name: EStructuralFeature | string,
  value: unknown,
): void {
  const feature = typeof name === 'string' ? object.eClass().getEStructuralFeature(name) : name;
  const merge = isTyped(value ?? object.eGet(name)) && !isEnum(feature?.eType ?? null);
  const command = SetCommand.create(domain, object, name, value, { merge });
  if (!domain.execute(command, {})) throw new CommandError('refused', command.reason ?? 'The value was not set.');
}

/** Whether a value is entered key by key, and not picked. */
function isTyped(value: unknown): boolean {
  return ['string', 'number', 'bigint'].includes(typeof value) || value instanceof Date;
}
