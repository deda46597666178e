import { type EObject, isEObject, type ModelNotification, validate, type ValidateOptions } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { isInScope, stateOf } from '@emfkit/ecore/internal/storage';
import type { TransactionValidator } from './api/listeners.js';
import { NotificationFilter } from './api/notification-filter.js';

/**
 * A validator for Ecore's constraints, and for `constraints` of your own. It checks the objects that were changed, and
 * the objects that were added to a container, with all their contents. So it also finds what was wrong with a changed
 * object before, and does not find an unchanged object whose reference now leads out of the model.
 */
export function ecoreValidator(options: Omit<ValidateOptions, 'contents'> = {}): TransactionValidator {
  checkOptions('ecoreValidator', options, { builtIn: 'boolean', constraints: 'list', delegated: 'boolean' });
  const constraints = options.constraints && [...options.constraints];
  return ({ notifications, resourceSet }) => {
    const objects = new Set<EObject>();
    const added = new Set<EObject>();
    for (const notification of notifications) {
      if (notification.isTouch || NotificationFilter.READ.matches(notification)) continue;
      if (isEObject(notification.notifier)) objects.add(notification.notifier);
      for (const child of childrenAddedBy(notification)) added.add(child);
    }
    for (const child of added) {
      objects.add(child);
      for (const each of child.eAllContents()) objects.add(each);
    }
    const present = [...objects].filter((object) => isInScope(stateOf(object), stateOf(resourceSet)));
    return validate(present, { ...options, constraints, contents: false });
  };
}

function childrenAddedBy({ kind, notifier, newValue }: ModelNotification): EObject[] {
  if (kind !== 'add' && kind !== 'addMany' && kind !== 'set') return [];
  const parent = stateOf(notifier);
  return (kind === 'addMany' ? newValue : [newValue])
    .map((value) => (isEObject(value) ? value : (value as { value?: unknown } | null)?.value))
    .filter(isEObject)
    .filter((value) => stateOf(value).container === parent || stateOf(value).ownResource === parent);
}
