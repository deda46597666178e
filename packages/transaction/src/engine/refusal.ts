/** The error messages for a refused edit. */
import { isEObject, type ModelNotification, Resource } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { type Change, labelOf, stateOf } from '@emfkit/ecore/internal/storage';
import { TransactionError } from '../api/errors.js';

/** Why an edit cannot be made now. */
export type Obstacle = 'noTransaction' | 'heldByOther' | 'readOnly' | 'rollingBack';

/** Names the object and the feature, and shows the line to write instead. */
export function refusal(change: Change, obstacle: Obstacle): TransactionError {
  const main = mainNotificationOf(change);
  const what = main
    ? `'${nameOf(main)}' of ${labelOf(stateOf(main.notifier))}`
    : `the id of ${labelOf(change.steps[0].state)}`;
  const line = `() => { ${main ? statementFor(main) : 'resource.setID(object, id)'}; }`;
  switch (obstacle) {
    case 'noTransaction':
      return new TransactionError(
        obstacle,
        `Cannot change ${what} outside a transaction. Write: domain.transact(${line})`,
      );
    case 'heldByOther':
      return new TransactionError(
        'noTransaction',
        `Cannot change ${what}: a transaction is open, and this code is not inside its run(). ` +
          `In that transaction, write: tx.run(${line}). Elsewhere, domain.transact() would be refused, so wait for a ` +
          `turn: await domain.transactAsync((tx) => tx.run(${line}))`,
      );
    case 'readOnly':
      return new TransactionError(
        obstacle,
        `Cannot change ${what} in a read-only transaction. A pre-commit listener can return a command instead. ` +
          `Other code can ask for a later turn: domain.transactAsync((tx) => tx.run(${line}))`,
      );
    case 'rollingBack':
      return new TransactionError('closed', `Cannot change ${what} while a transaction rolls back.`);
  }
}

/**
 * The notification for what the user asked for, as opposed to consequences such as leaving the old container. That is
 * usually the one that adds a value.
 */
function mainNotificationOf({ steps }: Change): ModelNotification | undefined {
  const all: ModelNotification[] = [];
  for (const step of steps) if (step.slot !== null) step.report(all);
  return all.find(({ newValue, kind }) => newValue !== null && kind !== 'removeMany') ?? all.at(0);
}

function nameOf({ feature, property }: ModelNotification): string {
  return String(feature?.name ?? property);
}

function statementFor(notification: ModelNotification): string {
  const owner = expressionFor(notification.notifier);
  const target = `${owner}.${nameOf(notification)}`;
  const { position, oldValue, newValue } = notification;
  switch (notification.kind) {
    case 'add':
      return `${target}.add(${expressionFor(newValue)})`;
    case 'addMany':
      return `${target}.addAll(values)`;
    case 'remove':
      return `${target}.remove(${expressionFor(oldValue)})`;
    case 'removeMany':
      return `${target}.removeAll(values)`;
    case 'move':
      return `${target}.move(${notification.oldValue}, ${position})`;
    case 'unset':
      return `${owner}.eUnset('${nameOf(notification)}')`;
    default:
      return position < 0
        ? `${target} = ${expressionFor(newValue)}`
        : `${target}.set(${position}, ${expressionFor(newValue)})`;
  }
}

function expressionFor(value: unknown): string {
  if (isEObject(value)) return String(value.eClass().name).replace(/^./, (first) => first.toLowerCase());
  if (value instanceof Resource) return 'resource';
  return typeof value === 'object' && value !== null ? 'value' : describeValue(value);
}
