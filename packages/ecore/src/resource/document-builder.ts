import type { URI } from '@emfkit/common-util';
import { entryFor } from '../change/one-end.js';
import { itemsOf } from '../store/items.js';
import { labelOf, slotLabel } from '../store/labels.js';
import type { Layout } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import { isWithin, type State } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { FragmentFinder } from './fragment-finder.js';
import { ModelBuilder } from './model-builder.js';

/** Hears what is wrong with the references of a file. `at` is the number that the reference was given with. */
export interface LinkReport {
  error(code: string, message: string, at: number): void;
  warn(code: string, message: string, at: number): void;
}

/**
 * A link has five fields: holder, slot, target, form and place. The form is true for a list of fragments, false for
 * one target, and for a member of a feature map the entry that waits for the target.
 */
const FIELDS = 5;
const CHUNK = 2000 * FIELDS;

/** Builds the objects of one file, whatever its format. References are noted as they come, and linked at the end. */
export class DocumentBuilder extends ModelBuilder {
  readonly #documents = new Set<URI>();
  /** In flat chunks. An object for each of a million links, or one array that grows, would cost more than linking. */
  #links: unknown[][] = [];
  readonly #uri: URI;

  constructor(uri: URI) {
    super();
    this.#uri = uri;
  }

  /** The other files that the proxies lead to. */
  get references(): Iterable<URI> {
    return [...this.#documents].filter((document) => !document.equals(this.#uri));
  }

  setID(state: State, id: string): void {
    state.openExtras().id = id;
  }

  /** Makes a proxy. Pass one `URI` object for all proxies into a document. */
  createProxy(layout: Layout, document: URI, fragment: string | null): State {
    const proxy = this.create(layout);
    proxy.openExtras().proxyURI = document.appendFragment(fragment);
    this.#documents.add(document);
    return proxy;
  }

  /** Adds a value to a reference: a proxy, or the object of this file with a fragment. `at` says where, for reports. */
  link(state: State, slot: Slot, target: State | string, at: number): void {
    const entry = slot.source !== null && { ...entryFor(slot, null) };
    if (entry) this.append(state, slot.source as Slot, entry);
    this.#note(state, slot, target, entry, at);
  }

  /** As `link`, for any number of fragments with spaces between them. */
  linkAll(state: State, slot: Slot, fragments: string, at: number): void {
    if (slot.source === null) this.#note(state, slot, fragments, true, at);
    else for (const fragment of fragments.match(/[^ ]+/g) ?? []) this.link(state, slot, fragment, at);
  }

  /** Links the references and completes the objects. Returns the roots, less those that a link has made children. */
  complete(roots: readonly State[], report: LinkReport): EObject[] {
    // Taken out first, so that a second call after a report has thrown does not link anything twice.
    const links = this.#links;
    this.#links = [];
    this.#resolve(links, new FragmentFinder(roots), report);
    return roots.filter((root) => root.containment?.resolvesProxies ?? true).map((root) => root.object);
  }

  /** Completes the metamodel elements so far, and finds one. It is for a file that goes on with their instances. */
  completeMetamodel(roots: readonly State[], fragment: string, report: LinkReport): EObject | undefined {
    const all = this.#links.flat();
    const isMeta = (index: number): boolean => (all[index - (index % FIELDS) + 1] as Slot).isMeta;
    const finder = new FragmentFinder(roots);
    this.#links = [all.filter((_, index) => !isMeta(index))];
    this.#resolve([all.filter((_, index) => isMeta(index))], finder, report);
    return finder.find(fragment, 0, fragment.length)?.object;
  }

  #note(state: State, slot: Slot, target: State | string, form: boolean | object, at: number): void {
    const chunk = this.#links[this.#links.length - 1] as unknown[] | undefined;
    if (chunk !== undefined && chunk.length < CHUNK) chunk.push(state, slot, target, form, at);
    else this.#links.push([state, slot, target, form, at]);
  }

  #resolve(chunks: readonly unknown[][], finder: FragmentFinder, report: LinkReport): void {
    for (const links of chunks) this.#resolveChunk(links, finder, report);
    let places: Map<unknown, unknown> | undefined;
    this.finish((state, slot, target) => {
      places ??= new Map(
        chunks.flat().flatMap((holder, i, links) => (i % FIELDS === 0 ? [[holder, links[i + 4]] as const] : [])),
      );
      const message = `${labelOf(state)} loses ${labelOf(target)} from ${slot.name}, since the opposite end disagrees`;
      report.warn('conflictingOpposites', message, (places.get(state) ?? places.get(target) ?? 0) as number);
    });
  }

  #resolveChunk(links: readonly unknown[], finder: FragmentFinder, report: LinkReport): void {
    for (let i = 0; i < links.length; i += FIELDS) {
      const state = links[i] as State;
      const slot = links[i + 1] as Slot;
      const target = links[i + 2] as State | string;
      const form = links[i + 3] as boolean | object;
      const at = links[i + 4] as number;
      if (form === true) {
        this.#connectAll(state, slot, target as string, finder, report, at);
        continue;
      }
      const found =
        typeof target === 'string' ? finder.find(target, 0, target.length) : this.#unproxied(slot, target, finder);
      if (found === undefined) reportMissing(state, slot, target as string, report, at);
      if (form !== false) fillEntry(state, slot, form, found && fits(state, slot, found, report, at) ? found : null);
      else if (found !== undefined) this.#connect(state, slot, found, report, at);
    }
  }

  #connectAll(state: State, slot: Slot, text: string, finder: FragmentFinder, report: LinkReport, at: number): void {
    let count = 0;
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf(' ', start);
      if (end < 0) end = text.length;
      if (end === start) continue;
      count++;
      const found = finder.find(text, start, end);
      if (found === undefined) reportMissing(state, slot, text.slice(start, end), report, at);
      else this.#connect(state, slot, found, report, at);
    }
    if (count === 0) this.setEmpty(state, slot);
    if (count > 1 && !slot.many)
      report.warn('droppedContent', `${slotLabel(state, slot)} has one value; only the last counts`, at);
  }

  #connect(state: State, slot: Slot, target: State, report: LinkReport, at: number): void {
    if (!fits(state, slot, target, report, at)) return;
    if (slot.containment) return this.#adopt(state, slot, target, report, at);
    if (slot.kind !== 'container' || target.isProxy) return this.add(state, slot, target.notifier);
    const containment = target.layout.slotOf(slot.opposite as EReference);
    if (containment !== undefined) this.#adopt(target, containment, state, report, at);
  }

  /** Some tools write all objects as roots, and containments as references. */
  #adopt(parent: State, slot: Slot, child: State, report: LinkReport, at: number): void {
    if (child.container === parent && child.containment === slot) return;
    const isTaken = !slot.many && slot.kind === 'stored' && (parent.values[slot.index] ?? null) !== null;
    if (child.container === null && !isTaken && !isWithin(parent, child)) return this.addChild(parent, slot, child);
    const reason = isTaken ? 'it has a value already' : 'that is contained elsewhere, or would contain itself';
    report.error('illegalValue', `${slotLabel(parent, slot)} cannot contain ${labelOf(child)}: ${reason}`, at);
  }

  /** A proxy into this very file gives way to its target if the reference has another end to fill in. */
  #unproxied(slot: Slot, proxy: State, finder: FragmentFinder): State {
    const isNeeded = slot.kind !== 'container' && (slot.opposite !== null || !slot.resolvesProxies);
    const uri = isNeeded ? proxy.extras?.proxyURI : null;
    const fragment = uri?.trimFragment().equals(this.#uri) ? uri.fragment : null;
    return (fragment === null ? undefined : finder.find(fragment, 0, fragment.length)) ?? proxy;
  }
}

function fits(state: State, slot: Slot, target: State, report: LinkReport, at: number): boolean {
  if (slot.type === null || target.layout.conformsTo(slot.type)) return true;
  const reason = `${labelOf(target)} is no kind of ${slot.type.name}`;
  report.error('illegalValue', `illegal value for ${slotLabel(state, slot)}: ${reason}`, at);
  return false;
}

function reportMissing(state: State, slot: Slot, fragment: string, report: LinkReport, at: number): void {
  report.error(
    'unresolvedReference',
    `${slotLabel(state, slot)} refers to '${fragment}', which is not in this file`,
    at,
  );
}

function fillEntry(state: State, slot: Slot, entry: object, target: State | null): void {
  const { index } = slot.source as Slot;
  if (target === null || (slot.containment && !target.isProxy)) {
    state.values[index] = itemsOf(state.values[index]).filter((each) => each !== entry);
  } else if (slot.containment) {
    target.container = state;
    target.containment = slot;
  }
  Object.freeze(Object.assign(entry, { value: target?.object }));
}
