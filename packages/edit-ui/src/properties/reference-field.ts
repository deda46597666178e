import { Ecore, isEObject } from '@emfkit/ecore';
import { button, element, fill } from '../dom/elements.js';
import { glyph, glyphButton } from '../look/glyphs.js';
import { itemElement } from '../look/item-label.js';
import { nameOf } from '../model/items.js';
import { pickItems } from '../widgets/picker.js';
import { type Binding, type Field, MIXED, type Surroundings } from './field.js';

/** One target of a reference: a button that picks another, and one that goes there. */
export function referenceField(binding: Binding, surroundings: Surroundings): Field {
  const { descriptor, label } = binding;
  const { providers, resourceSet, icon, open } = surroundings;
  const change = async (): Promise<void> => {
    const others = descriptor.many ? (descriptor.value() as unknown[]).filter((each) => each !== binding.get()) : [];
    const [picked] = await pickTargets(binding, surroundings, others, false);
    if (picked !== undefined) await binding.set(picked);
  };
  const target = descriptor.readOnly
    ? element('span', { class: 'eui-read-only' })
    : button({ class: 'eui-reference', 'aria-haspopup': 'dialog' }, () => void change());
  const go = glyphButton('go', `Go to ${label}`, () => open?.(binding.get()));
  let shown: unknown[] = [];
  return {
    element: element('span', { class: 'eui-line' }, target, go),
    update() {
      const value = binding.get();
      // The name of a target that is not loaded is asked for here, so that the row waits for it.
      if (isEObject(value)) providers.text(value);
      const text = value === MIXED ? 'Different values' : value === null ? 'None' : nameOf(providers, value);
      go.hidden = open === undefined || !isEObject(value) || value.eResource()?.resourceSet !== resourceSet;
      if (shown[0] === value && shown[1] === text) return;
      shown = [value, text];
      const content = isEObject(value)
        ? itemElement(providers, value, icon)
        : element('span', { class: 'eui-dim' }, text);
      fill(target, content, !descriptor.readOnly && glyph('chevronDown'));
      if (!descriptor.readOnly) target.ariaLabel = `${label}: ${text}`;
    },
  };
}

/** Lets the user pick among the candidates of a reference, less those that it has and cannot have twice. */
export function pickTargets(
  { descriptor }: Binding,
  surroundings: Surroundings,
  held: readonly unknown[],
  multiple: boolean,
): Promise<readonly unknown[]> {
  const taken = new Set(descriptor.feature?.unique === false ? [] : held);
  const items = (): unknown[] => (descriptor.choices() ?? []).filter((each) => each !== null && !taken.has(each));
  const title = `${multiple ? 'Add to' : 'Choose'} ${descriptor.displayName}`;
  return pickItems(surroundings, {
    title,
    items,
    multiple,
    type: Ecore.EReference.isInstance(descriptor.feature) ? descriptor.feature.eReferenceType : null,
    wants:
      descriptor.feature?.eType?.ePackage === Ecore.ePackage && descriptor.feature.eType !== Ecore.EObject
        ? 'classes'
        : 'objects',
    confirm: multiple ? 'Add' : 'Choose',
    historyKey: descriptor.feature ?? descriptor,
  });
}
