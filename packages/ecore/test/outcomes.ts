import type { ModelNotifier } from '../src/index.js';

const XML = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

/** The annotation in which an element keeps details of its XML schema. */
export const xml = (details: Record<string, string>) => ({ annotations: { [XML]: details } });

/** What some code returns, or the message of what it throws. */
export function outcomeOf(code: () => unknown) {
  try {
    return code();
  } catch (error) {
    return `${error.code ?? error.name}: ${error.message}`;
  }
}

/** A value as short text: an object by its name, an entry as `feature=value`, and a list in brackets. */
export function shown(value): string {
  if (value?.eClass)
    return value.eIsProxy() ? `<${value.eProxyURI()}>` : (value.name ?? value.title ?? value.eClass().name);
  if (value?.feature) return `${value.feature.name}=${shown(value.value)}`;
  return typeof value === 'object' && value?.[Symbol.iterator] ? `[${Array.from(value, shown)}]` : String(value);
}

/** All parts of the notifications that `notifier` hears during an edit, a line each. */
export function heardDuring(notifier: ModelNotifier, edit: () => unknown) {
  const heard: string[] = [];
  const stop = notifier.observe(
    ({ notifier, kind, feature, property, oldValue, newValue, position, wasSet, isTouch }) => {
      const flags = `${position < 0 ? '' : ` at ${position}`}${wasSet ? '' : ' (was unset)'}${isTouch ? ' (touch)' : ''}`;
      heard.push(
        `${shown(notifier)}.${feature?.name ?? property} ${kind} ${shown(oldValue)} > ${shown(newValue)}${flags}`,
      );
    },
  );
  edit();
  stop();
  return heard;
}
