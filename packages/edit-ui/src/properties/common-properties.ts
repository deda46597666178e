import { isReference } from '@emfkit/ecore';
import { CompoundCommand, type EditingDomain, type ItemPropertyDescriptor } from '@emfkit/edit';
import { MIXED } from './field.js';

/** The properties that all of some items have. An edit of one is made to all, and a list is shown only for one item. */
export function commonProperties(domain: EditingDomain, items: readonly unknown[]): ItemPropertyDescriptor[] {
  const { providers } = domain;
  const [first = [], ...others] = items.map((item) => providers.properties(item));
  const isLocked = items.some((item) => domain.readOnlyReason(providers.unwrap(item)) !== null);
  return first.flatMap((descriptor) => {
    const twins = others.flatMap((list) =>
      list.filter(({ id, feature }) => id === descriptor.id && feature === descriptor.feature),
    );
    if (twins.length < others.length || (descriptor.many && others.length > 0)) return [];
    const readOnly = isLocked || [descriptor, ...twins].some((each) => each.readOnly);
    return { ...(twins.length === 0 ? descriptor : joined([descriptor, ...twins])), readOnly };
  });
}

/** Whether a property follows from others, or from the object's place. Those are seldom what one looks for. */
export function isDerived({ feature }: ItemPropertyDescriptor): boolean {
  if (feature === null) return false;
  return (feature.derived && !feature.changeable) || (isReference(feature) && feature.container);
}

function joined(all: readonly ItemPropertyDescriptor[]): ItemPropertyDescriptor {
  return {
    ...all[0],
    value() {
      const values = all.map((each) => each.value());
      const keyOf = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);
      return values.every((value) => Object.is(keyOf(value), keyOf(values[0]))) ? values[0] : MIXED;
    },
    isSet: () => all.some((each) => each.isSet()),
    command(domain, value) {
      const commands = all.map((each) => each.command(domain, value));
      return new CompoundCommand(commands[0].label, commands);
    },
  };
}
