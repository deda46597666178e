/** Builds the objects and entries that only schema-based models have. */
import type { EClassifier, EStructuralFeature } from '@emfkit/ecore';
import { detached } from '@emfkit/ecore/internal/formats';
import { layoutOf, type Slot, slotFor, type State } from '@emfkit/ecore/internal/storage';
import { rootMapOf, xmlTypeClass } from '../document/schema.js';
import type { Source } from './source.js';
import type { StartTag } from './start-tag.js';

/** Appends text to the mixed content of an object. */
export function addText(source: Source, state: State, mixed: Slot, text: string): void {
  source.builder.add(state, xmlTypeSlot(source, state, mixed, 'text'), detached(text));
}

/** Appends a processing instruction to the mixed content of an object. */
export function addInstruction(source: Source, state: State, mixed: Slot, target: string, data: string): void {
  const instruction = create(source, layoutOf(xmlTypeClass(source.set, 'ProcessingInstruction')), { target, data });
  source.builder.add(state, xmlTypeSlot(source, state, mixed, 'processingInstruction'), instruction.object);
}

/** Says which data type the text of a `SimpleAnyType` has. */
export function setInstanceType(source: Source, state: State, type: EClassifier): void {
  source.builder.add(state, slotFor(state, 'instanceType'), type);
}

/** Fills one of the maps of a document root, if its class has it. */
export function fillRootMap(
  source: Source,
  root: State,
  name: Parameters<typeof rootMapOf>[1],
  entries: Map<string, string>,
): void {
  const slot = rootMapOf(root.layout, name);
  if (!slot?.type) return;
  for (const [key, value] of entries)
    source.builder.add(root, slot, create(source, layoutOf(slot.type), { key, value }).object);
}

/** The prefixes of a file as if its root had declared them all. One that is needed twice gets a number. */
export function flatPrefixes({ declarations }: StartTag): Map<string, string> {
  const prefixes = new Map<string, string>();
  const declared = new Set<string>();
  for (const [wanted, namespace, depth] of declarations) {
    if (namespace === '' || (depth > 1 && declared.has(namespace) && (wanted === '' || prefixes.has(wanted)))) continue;
    let prefix = wanted;
    for (let n = 1; prefixes.has(prefix) || (prefix === '' && depth > 1); n++) prefix = `${wanted}_${n}`;
    prefixes.set(prefix, namespace);
    declared.add(namespace);
  }
  return prefixes;
}

function xmlTypeSlot({ set }: Source, state: State, mixed: Slot, name: string): Slot {
  const feature = xmlTypeClass(set, 'XMLTypeDocumentRoot').getEStructuralFeature(name) as EStructuralFeature;
  return state.layout.memberSlot(mixed, feature);
}

function create({ builder }: Source, layout: State['layout'], values: Record<string, string>): State {
  const state = builder.create(layout);
  for (const [name, value] of Object.entries(values)) builder.add(state, slotFor(state, name), detached(value));
  return state;
}
