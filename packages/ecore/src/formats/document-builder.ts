import type { URI } from '@emfkit/common-util';
import { groupBy } from '../basics/group-by.js';
import { entryFor } from '../change/one-end.js';
import { Ecore } from '../metamodel/ecore-package.js';
import type { ReadContext } from '../resource/format.js';
import { noteEdit } from '../facts/version.js';
import { ModelBuilder } from '../resource/model-builder.js';
import type { FragmentSyntax } from '../resource/name-index.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import { itemsOf } from '../store/items.js';
import { describeValue, labelOf, slotLabel } from '../store/labels.js';
import { type Layout, layoutOf } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import { isWithin, objectStateOf, type State } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { FragmentFinder } from './fragment-finder.js';
import { LinkQueue } from './link-queue.js';
import { detached, type SourceText } from './source-text.js';

/** Receives the problems with the references of a file. `at` is the position that was passed with the reference. */
export interface LinkReport {
  error(code: string, message: string, at: number): void;
  warn(code: string, message: string, at: number): void;
}

/** One value of a reference. For a member of a feature map, `entry` is in place already and waits for it. */
interface Single {
  readonly target: State | string;
  readonly entry: object | null;
}

/** A string target holds any number of fragments, separated by spaces. Null means a range of the file's own text. */
type Links = LinkQueue<Single | string | null>;

const SPACE = 0x20;

/** Builds the objects of one file, whatever its format. References are noted as they come, and linked at the end. */
export class DocumentBuilder extends ModelBuilder {
  /** Whether a reference that leads nowhere, or to an object that does not fit, stays in the model as a proxy. */
  keepsBroken = false;
  /**
   * How the tool that wrote the file refers to objects. Such a fragment may depend on other files, so failing to find
   * it is not yet an error.
   */
  fragmentSyntax: FragmentSyntax | null = null;
  /** Whether an object became a child through a reference, and so is not where the file has it. */
  hasAdopted = false;
  readonly #documents = new Set<URI>();
  /** The proxies that lead into this very file. */
  readonly #ownProxies: State[] = [];
  readonly #gapped: (readonly [State, Slot])[] = [];
  readonly #ids = new Set<string>();
  #links: Links = new LinkQueue();
  readonly #uri: URI;
  readonly #set: ResourceSet;
  readonly #source: SourceText;

  constructor({ uri, resourceSet }: ReadContext, source: SourceText) {
    super();
    this.#set = resourceSet;
    this.#source = source;
    this.#uri = uri;
  }

  /** Other metamodels of the set may refer to the new one, even if it lies deep within a model. */
  protected override metamodelRead(): void {
    noteEdit(this.#set);
  }

  /** The other files that the proxies lead to. */
  get references(): Iterable<URI> {
    return [...this.#documents].filter((document) => !this.#isOwn(document));
  }

  get hasProxies(): boolean {
    return this.#documents.size > 0;
  }

  setID(state: State, id: string, report: LinkReport, at: number): void {
    state.openExtras().id = id;
    if (this.#ids.size < this.#ids.add(id).size) return;
    report.warn(
      'duplicateID',
      `an earlier object has the id ${describeValue(id)} too, and gets all references to it`,
      at,
    );
  }

  /** Makes a proxy. Pass one `URI` object for all proxies into a document. */
  createProxy(layout: Layout, document: URI, fragment: string | null): State {
    const proxy = this.create(layout);
    proxy.openExtras().proxyURI = document.appendFragment(fragment);
    this.#documents.add(document);
    if (this.#isOwn(document)) this.#ownProxies.push(proxy);
    return proxy;
  }

  /** Leaves a placeholder for a child that cannot be read, so that the paths of its later siblings stay correct. */
  addGap(state: State, slot: Slot): void {
    if (!slot.many || slot.kind !== 'stored' || !slot.containment) return;
    this.append(state, slot, null);
    if (this.#gapped.at(-1)?.[0] !== state || this.#gapped.at(-1)?.[1] !== slot) this.#gapped.push([state, slot]);
  }

  /** Adds a value to a reference: a proxy, or the object of this file with a fragment. `at` says where, for reports. */
  link(state: State, slot: Slot, target: State | string, at: number): void {
    const entry = slot.source && { ...entryFor(slot, null) };
    if (entry) this.append(state, slot.source as Slot, entry);
    this.#links.add(state, slot, { target, entry }, 0, 0, at);
  }

  /** As `link`, for any number of fragments with spaces between them. */
  linkAll(state: State, slot: Slot, text: string, at: number): void {
    if (slot.source === null) this.#links.add(state, slot, text, 0, text.length, at);
    else for (const fragment of text.match(/[^ ]+/g) ?? []) this.link(state, slot, fragment, at);
  }

  /** As `linkAll`, for the file's text from `start` to `end`. Only the offsets are queued, so no string is created. */
  linkInPlace(state: State, slot: Slot, start: number, end: number, at: number): void {
    if (slot.source === null) this.#links.add(state, slot, null, start, end, at);
    else this.linkAll(state, slot, this.#source.text.slice(start, end), at);
  }

  /** Links the references and completes the objects. Returns the roots, less those that a link has made children. */
  complete(roots: readonly State[], report: LinkReport): EObject[] {
    // Taken out first, so that a second call after a report has thrown does not link anything twice.
    const links = this.#links;
    this.#links = new LinkQueue();
    const finder = new FragmentFinder(roots, this.#source, this.fragmentSyntax);
    this.#resolve(links, finder, report);
    const ownProxies = this.#ownProxies.splice(0);
    for (const proxy of ownProxies) {
      const target = finder.find(proxy.extras?.proxyURI?.fragment ?? '/');
      if (target?.isProxy === false) proxy.openExtras().resolvedTo = target.object;
    }
    dropSecondChildren(ownProxies, new Set(roots));
    for (const [state, slot] of this.#gapped.splice(0)) {
      const children = itemsOf(state.get(slot)).filter((child) => child !== null);
      state.set(slot, children.length > 0 ? children : undefined);
    }
    return roots.filter((root) => root.containment?.resolvesProxies ?? true).map((root) => root.object);
  }

  /** Completes the metamodel elements so far, and finds one. It is for a file that goes on with their instances. */
  completeMetamodel(roots: readonly State[], fragment: string, report: LinkReport): EObject | undefined {
    const [now, later]: Links[] = [new LinkQueue(), new LinkQueue()];
    const finder = new FragmentFinder(roots, this.#source);
    this.#links.forEach((...link) => (link[1].isMeta ? now : later).add(...link));
    this.#links = later;
    this.#resolve(now, finder, report);
    return finder.find(fragment)?.object;
  }

  #isOwn(document: URI): boolean {
    return document === this.#uri || this.#set.keyOf(document) === this.#set.keyOf(this.#uri);
  }

  #resolve(links: Links, finder: FragmentFinder, report: LinkReport): void {
    const source = this.#source;
    links.forEach((state, slot, target, start, end, at) => {
      if (target !== null && typeof target !== 'string')
        return this.#connectSingle(state, slot, target, finder, report, at);
      let count = 0;
      for (let from = start, to; from < end; from = to + 1) {
        to = target === null ? source.find(SPACE, from, end) : endOfWord(target, from);
        if (to === from) continue;
        count++;
        const found = target === null ? finder.findInPlace(from, to) : finder.find(target.slice(from, to));
        const isFit = found !== undefined && (slot.type === null || found.layout.conformsTo(slot.type));
        const value = isFit
          ? found
          : this.#misfit(state, slot, found, (target ?? source.text).slice(from, to), report, at);
        if (value !== null) this.#connect(state, slot, value, report, at);
      }
      if (count === 0) this.setEmpty(state, slot);
      if (count > 1 && !slot.many)
        report.warn('droppedContent', `${slotLabel(state, slot)} has one value; only the last counts`, at);
    });
    const places = new Map<State, number>();
    this.finish((state, slot, target) => {
      if (places.size === 0) links.forEach((holder, _slot, _target, _start, _end, at) => places.set(holder, at));
      const message = `${labelOf(state)} loses ${labelOf(target)} from ${slot.name}, since the opposite end disagrees`;
      report.warn('conflictingOpposites', message, places.get(state) ?? places.get(target) ?? 0);
    });
  }

  #connectSingle(
    state: State,
    slot: Slot,
    { target, entry }: Single,
    finder: FragmentFinder,
    report: LinkReport,
    at: number,
  ): void {
    const found = typeof target === 'string' ? finder.find(target) : this.#unproxied(slot, target, finder);
    const isFit = found !== undefined && (slot.type === null || found.layout.conformsTo(slot.type));
    const fragment = typeof target === 'string' ? target : (target.extras?.proxyURI?.fragment ?? '');
    const value = isFit ? found : this.#misfit(state, slot, found, fragment, report, at);
    if (entry !== null) fillEntry(state, slot, entry, value);
    else if (value !== null) this.#connect(state, slot, value, report, at);
  }

  /** Reports a fragment that leads nowhere or to the wrong class. Returns the proxy that takes its place, if any does. */
  #misfit(
    state: State,
    slot: Slot,
    found: State | undefined,
    fragment: string,
    report: LinkReport,
    at: number,
  ): State | null {
    const isUncertain = found === undefined ? this.fragmentSyntax !== null : found.layout.isStandIn;
    if (!isUncertain && found === undefined) {
      const message = `${slotLabel(state, slot)} refers to '${fragment}', which is not in this file`;
      report.error('unresolvedReference', message, at);
    } else if (!isUncertain) {
      const reason = `${labelOf(found as State)} is no kind of ${slot.type?.name}`;
      report.error('illegalValue', `illegal value for ${slotLabel(state, slot)}: ${reason}`, at);
    }
    if (!(isUncertain || this.keepsBroken) || slot.containment || slot.kind === 'container') return null;
    return this.createProxy(layoutOf(slot.type ?? Ecore.EObject), this.#uri, detached(fragment));
  }

  #connect(state: State, slot: Slot, target: State, report: LinkReport, at: number): void {
    if (slot.containment) return this.#adopt(state, slot, target, report, at);
    if (slot.kind !== 'container' || target.isProxy) return this.add(state, slot, target.notifier);
    const containment = target.layout.slotOf(slot.opposite as EReference);
    if (containment !== undefined) this.#adopt(target, containment, state, report, at);
  }

  /** Some tools write all objects as roots, and containments as references. */
  #adopt(parent: State, slot: Slot, child: State, report: LinkReport, at: number): void {
    if (child.container === parent && child.containment === slot) return;
    this.hasAdopted ||= !child.isProxy;
    const isTaken = !slot.many && slot.kind === 'stored' && (parent.get(slot) ?? null) !== null;
    if (child.container === null && !isTaken && !isWithin(parent, child)) return this.addChild(parent, slot, child);
    const reason = isTaken ? 'it has a value already' : 'that is contained elsewhere, or would contain itself';
    report.error('illegalValue', `${slotLabel(parent, slot)} cannot contain ${labelOf(child)}: ${reason}`, at);
  }

  /**
   * Replaces a proxy into this same file by its target, if the reference has an opposite to fill in or does not resolve
   * proxies.
   */
  #unproxied(slot: Slot, proxy: State, finder: FragmentFinder): State {
    const isNeeded = slot.kind !== 'container' && (slot.opposite !== null || !slot.resolvesProxies);
    const uri = isNeeded ? proxy.extras?.proxyURI : null;
    const fragment = uri && this.#isOwn(uri.trimFragment()) ? uri.fragment : null;
    return (fragment === null ? undefined : finder.find(fragment)) ?? proxy;
  }
}

function fillEntry(state: State, slot: Slot, entry: object, target: State | null): void {
  const map = slot.source as Slot;
  if (target === null || (slot.containment && !target.isProxy)) {
    state.set(
      map,
      itemsOf(state.get(map)).filter((each) => each !== entry),
    );
  } else if (slot.containment) {
    target.container = state;
    target.containment = slot;
  }
  Object.freeze(Object.assign(entry, { value: target?.object }));
}

function endOfWord(text: string, start: number): number {
  const space = text.indexOf(' ', start);
  return space < 0 ? text.length : space;
}

/**
 * A root that names its container may be in that container's list a second time, as one of these proxies. It then takes
 * the place of the proxy.
 */
function dropSecondChildren(proxies: readonly State[], roots: ReadonlySet<State>): void {
  const children = new Map<unknown, State>();
  for (const proxy of proxies) {
    const child = objectStateOf(proxy.extras?.resolvedTo);
    const isBeside = child?.container === proxy.container && child.containment === proxy.containment;
    if (isBeside && child.containment?.kind === 'stored' && roots.has(child)) children.set(proxy.notifier, child);
  }
  const doubled = new Set<unknown>(Array.from(children.values(), (child) => child.notifier));
  for (const [container, some] of groupBy(children.values(), (child) => child.container as State)) {
    for (const slot of new Set(some.map((child) => child.containment as Slot))) {
      const once = itemsOf(container.get(slot)).filter((item) => !doubled.has(item));
      container.set(
        slot,
        once.map((item) => children.get(item)?.notifier ?? item),
      );
    }
  }
}
