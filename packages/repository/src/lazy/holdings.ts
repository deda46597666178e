import { createProxy, type EClass, Ecore, type EObject, type NotLoadedError, type Resource } from '@emfkit/ecore';
import { isPatched } from '@emfkit/ecore-change/internal';
import {
  CONTENTS,
  eachStoredReference,
  holdsTarget,
  isAbsent,
  isInScope,
  itemsOf,
  labelOf,
  type Loader,
  loaders,
  LoadingStep,
  type Need,
  needOf,
  notLoaded,
  objectStateOf,
  resourceOf,
  runEdit,
  type Slot,
  type State,
  stateOf,
  type Unloaded,
  walk,
  Watcher,
} from '@emfkit/ecore/internal/storage';
import { ROOT } from '../protocol/paths.js';
import { RepositoryError } from '../protocol/repository-error.js';
import { keyOfFile } from '../protocol/snapshot.js';
import { randomText } from '../replica/keys.js';
import type { Replica } from '../replica/replica.js';
import { type ListOwner, PartialList } from './partial-list.js';
import type { Want } from './wants.js';

/** A file that is loaded in part. */
export interface LazyFile {
  readonly path: string;
  /** False if the file was opened only because another file refers to it. */
  isAskedFor: boolean;
}

/** The proxy URI of an absent object. */
const NOWHERE = /* @__PURE__ */ ROOT.appendFragment('not-loaded');

/**
 * Tracks which parts of a session's models are loaded, and throws when any other part is used. It loads nothing itself.
 */
export class Holdings implements Loader, ListOwner {
  /** The lazily loaded files, by the state of their resource. */
  readonly files = new Map<State, LazyFile>();
  /** The loaded objects of those files, oldest first. It may include objects that have left them since. */
  readonly objects = new Set<State>();
  /** The absent objects that loaded objects refer to, in the order in which they were first named. */
  readonly absent = new Set<State>();
  readonly lists = new Set<PartialList>();
  /**
   * What is known at this revision: the objects whose referrers are all loaded, the classes whose instances are all
   * loaded, and the objects that turned out to be deleted.
   */
  readonly facts = { referred: new Set<State>(), classes: new Set<EClass>(), gone: new Set<State>() };
  /** The keys that were loaded (true) or dropped (false) since the last report to the server. */
  readonly untold = new Map<string, boolean>();
  #isFollowing = false;
  #isTrusting = false;
  readonly #absence: Unloaded = { loader: this, isAbsent: true, lists: new Map() };
  readonly #presence: Unloaded = { loader: this, isAbsent: false, lists: new Map() };
  /** Refuses edits of absent objects. Only they have this watcher, so edits of loaded objects pay nothing for it. */
  readonly #guard = new Watcher({
    before: ({ steps }) => this.#isFollowing || steps.forEach(({ state }) => this.requireObject(state)),
  });
  readonly #guardAlone = [this.#guard];

  constructor(readonly replica: Replica) {
    loaders.count++;
    stateOf(replica.models).openExtras().unloaded = this.#presence;
    this.#guard.isActive = true;
  }

  /** Whether an object is loaded, or a file is open. */
  holds(key: string): boolean {
    const { keys, files } = this.replica;
    return key.startsWith('/') ? files.has(key.slice(1)) : keys.has(key) && !isAbsent(this.stateWith(key));
  }

  /** The object, or the resource of the file, with a key. */
  stateWith(key: string): State | undefined {
    const { keys, files } = this.replica;
    const found = key.startsWith('/') ? files.get(key.slice(1)) : keys.objectWith(key);
    return found && stateOf(found);
  }

  keyOf(item: unknown): string | undefined {
    const file = this.files.get(stateOf(item as EObject));
    return file ? keyOfFile(file.path) : this.replica.keys.knownKeyOf(item as EObject);
  }

  /** The object for a key at this revision. If it is not loaded, the result is an absent object. */
  name(key: string, classOf: () => EClass): State {
    const { keys } = this.replica;
    const known = this.stateWith(key);
    if (known !== undefined && keys.has(key)) return known;
    const state = known && isAbsent(known) ? known : this.#absentOne(classOf());
    keys.assign(state.object, key);
    this.absent.add(state);
    return state;
  }

  /** Marks an object as loaded. An absent object becomes an empty one, ready to be filled. */
  gain(state: State): void {
    const extras = state.openExtras();
    if (isAbsent(state)) {
      extras.proxyURI = extras.unloaded = null;
      if (extras.watchers === this.#guardAlone) extras.watchers = null;
      else this.#guard.unfollow(state);
      this.absent.delete(state);
    }
    extras.unloaded ??= this.#presence;
    if (this.objects.size < this.objects.add(state).size) this.#tell(state, true);
  }

  /** Stops tracking an object or a file as loaded. With `isDropped`, it becomes absent. */
  lose(state: State, isDropped: boolean): void {
    if (this.objects.delete(state) || this.files.has(state)) this.#tell(state, false);
    this.files.delete(state);
    if (isDropped) this.#makeAbsent(state);
    else if (state.extras?.unloaded === this.#presence) state.extras.unloaded = null;
  }

  openFile(resource: Resource, path: string): void {
    stateOf(resource).openExtras().unloaded = this.#presence;
    this.files.set(stateOf(resource), { path, isAskedFor: false });
    this.facts.classes.clear();
    this.#tell(stateOf(resource), true);
  }

  /** Turns a list into a partial list. */
  divide(state: State, slot: Slot, feature: string): PartialList {
    const list = new PartialList(this, state, slot, feature);
    const extras = state.openExtras();
    extras.unloaded = { ...this.#presence, lists: new Map(extras.unloaded?.lists).set(slot, list) };
    this.lists.add(list);
    return list;
  }

  listsOf(state: State | undefined): PartialList[] {
    return [...(state?.extras?.unloaded?.lists.values() ?? [])] as PartialList[];
  }

  /**
   * Tells indexes and live values that some subtrees were loaded, or that something below some notifiers was dropped.
   */
  announce(kind: LoadingStep['kind'], states: Iterable<State>): void {
    const all = [...states, stateOf(this.replica.models)];
    try {
      runEdit((edit) => all.forEach((state) => edit.perform(new LoadingStep(state, kind))), 'load');
    } catch (error) {
      this.replica.onError(error);
    }
  }

  /** Runs work in which the repository changes the model. During it, absent objects may be added and removed. */
  following(work: () => void): void {
    this.#isFollowing = true;
    try {
      work();
    } finally {
      this.#isFollowing = false;
      // A patch may have put a value behind the gap that is not the last.
      for (const list of this.lists) if (!list.isPlaced) list.unplace();
    }
  }

  /**
   * Called for each commit of another session, which may have added referrers or instances that are not loaded here.
   */
  outdate(): void {
    if (this.forgetFacts()) this.announce('dropped', []);
  }

  /** Clears `facts`. Returns whether any set of referrers or instances was known to be complete. */
  forgetFacts(): boolean {
    const { referred, classes, gone } = this.facts;
    const hadAny = referred.size + classes.size > 0;
    for (const facts of [referred, classes, gone]) facts.clear();
    return hadAny;
  }

  makeGap({ type }: Slot): State {
    const gap = this.#absentOne(type ?? Ecore.EObject);
    // A patch may name the gap as a neighbour. The server then treats it as a neighbour that was deleted.
    this.replica.keys.assign(gap.object, randomText(16));
    return gap;
  }

  dropGap(gap: State): void {
    this.replica.keys.weaken(gap.object);
  }

  lack(list: PartialList, index?: number): never {
    throw this.#errorFor(`The ${list.slot.name} of ${labelOf(list.state)} are`, { kind: 'values', list, index });
  }

  completed(list: PartialList): void {
    const extras = list.state.openExtras();
    const lists = new Map(extras.unloaded?.lists);
    lists.delete(list.slot);
    extras.unloaded = lists.size === 0 ? this.#presence : { ...this.#presence, lists };
    this.lists.delete(list);
  }

  withLoaded<T>(read: () => T): T {
    const was = this.#isTrusting;
    this.#isTrusting = true;
    try {
      return read();
    } finally {
      this.#isTrusting = was;
    }
  }

  partOf(state: State, slot: Slot): PartialList | null {
    if (this.#isTrusting) return null;
    const { isAbsent, lists } = state.extras?.unloaded as Unloaded;
    if (isAbsent) this.requireObject(state);
    if (slot.opposite !== null && isUnsavedEnd(slot)) this.requireReferrers([state]);
    return lists.size === 0 ? null : ((lists.get(slot) as PartialList | undefined) ?? null);
  }

  requireObject(state: State): void {
    if (this.#isTrusting || !isAbsent(state)) return;
    if (this.facts.gone.has(state))
      throw new RepositoryError('notFound', `The ${labelOf(state)} was deleted while it was not loaded.`);
    throw this.#errorFor(`This ${labelOf(state)} is`, { kind: 'object', state });
  }

  requireValues(state: State, slot: Slot): void {
    const list = this.partOf(state, slot);
    if (list !== null) this.lack(list);
  }

  requireMember(state: State, slot: Slot, value: unknown): void {
    const [list, member] = [this.partOf(state, slot), objectStateOf(value)];
    if (list === null || member === undefined) return;
    // A loaded child is always stored in its container's list.
    if (slot.containment || slot === CONTENTS) this.requireObject(member);
    else if (!holdsTarget(state, slot, value)) this.requireMembers(list, [member]);
  }

  requireMembers(list: PartialList, states: readonly State[]): void {
    this.#require(() => `The ${list.slot.name} of ${labelOf(list.state)} are`, { kind: 'members', list, states });
  }

  requireContents(state: State): void {
    this.requireObject(state);
    this.#require(() => `The contents of ${labelOf(state)} are`, { kind: 'contents', state });
  }

  requireFile(resource: State): void {
    const what = (): string => `The contents of ${labelOf(resource)} are`;
    this.#require(what, { kind: 'contents', state: resource, withTargets: true });
    for (const other of this.filesUsedBy(resource)) this.requireContents(other);
  }

  requireReferrers(targets: Iterable<State>): void {
    const states = [...targets];
    this.#require(() => `The objects that refer to ${labelOf(states[0])} are`, { kind: 'referrers', states });
  }

  requireInstances(eClass: EClass): void {
    this.#require(() => `The instances of ${eClass.name} are`, { kind: 'instances', eClass });
  }

  /** What was missing when this session threw the given error. */
  wantOf(error: NotLoadedError): Want | undefined {
    const need = needOf(error) as Need & { holdings?: Holdings; want?: Want };
    return need.holdings === this ? need.want : undefined;
  }

  lacks(want: Want): boolean {
    switch (want.kind) {
      case 'object':
        return isAbsent(want.state);
      case 'values':
        return this.lists.has(want.list) && (want.index === undefined || !want.list.hasIndex(want.index));
      case 'members':
        return this.lists.has(want.list) && this.#keysOf(want.states).some((key) => !want.list.known.has(key));
      case 'contents':
        return this.#lacksContents(want.state, want.withTargets ?? false);
      case 'referrers':
        return want.states.some((state) => !this.facts.referred.has(state) && this.keyOf(state.notifier) !== undefined);
      case 'instances':
        return !this.facts.classes.has(want.eClass) && this.#lacksContents(stateOf(this.replica.models), false);
    }
  }

  /** The other lazy files that the loaded objects of a resource refer to. */
  filesUsedBy(resource: State): Set<State> {
    const found = new Set<State | null>();
    this.eachLoadedIn(resource, (state) => eachStoredReference(state, (target) => found.add(resourceOf(target))));
    return new Set([...this.files.keys()].filter((file) => file !== resource && found.has(file)));
  }

  /** Visits an object, a resource or the set, and all below it that is loaded. */
  eachLoadedIn(top: State, visit: (state: State) => void): void {
    if (top.layout.eClass !== null) return walk([top.object], (state) => void (isAbsent(state) || visit(state)));
    visit(top);
    for (const item of itemsOf(top.get(CONTENTS))) this.eachLoadedIn(stateOf(item as EObject), visit);
  }

  /** The absent children of an object or a resource, and with `withTargets` all absent values. Gaps do not count. */
  absentIn(state: State, withTargets: boolean): State[] {
    const found: State[] = [];
    const { layout, extras } = state;
    const slots =
      layout.eClass === null ? [CONTENTS] : withTargets ? layout.current().slots : layout.current().childSlots;
    for (const slot of slots) {
      if (slot.codec !== null || !isPatched(slot)) continue;
      for (const item of itemsOf(state.get(slot))) {
        const value = objectStateOf(slot.isFeatureMap ? (item as { value: unknown }).value : item);
        if (!value || !isAbsent(value) || extras?.unloaded?.lists.get(slot)?.isGap(value)) continue;
        if (withTargets || value.container === state || value.ownResource === state) found.push(value);
      }
    }
    return found;
  }

  #lacksContents(top: State, withTargets: boolean): boolean {
    const hasChildren = ({ slot }: PartialList): boolean => withTargets || slot.containment || slot === CONTENTS;
    // For a whole file it is quicker to search the missing parts, since the search can stop at the first match.
    if (top.layout.eClass === null && !withTargets) {
      const isInside = (state: State): boolean => state === top || state.container === top || isInScope(state, top);
      for (const list of this.lists) if (hasChildren(list) && isInside(list.state)) return true;
      for (const state of this.absent) if (isInScope(state, top)) return true;
      return false;
    }
    let lacks = false;
    this.eachLoadedIn(top, (state) => {
      lacks ||= this.listsOf(state).some(hasChildren) || this.absentIn(state, withTargets).length > 0;
    });
    return lacks;
  }

  #keysOf(states: readonly State[]): string[] {
    return states.flatMap(({ notifier }) => this.keyOf(notifier) ?? []);
  }

  #require(what: () => string, want: Want): void {
    if (!this.#isTrusting && this.lacks(want)) throw this.#errorFor(what(), want);
  }

  #errorFor(what: string, want: Want): NotLoadedError {
    const need = { holdings: this, want, isMet: () => !this.lacks(want) };
    return notLoaded(what, need);
  }

  #absentOne(eClass: EClass): State {
    return this.#makeAbsent(stateOf(createProxy(eClass, NOWHERE)));
  }

  #makeAbsent(state: State): State {
    const extras = state.openExtras();
    extras.proxyURI = NOWHERE;
    extras.unloaded = this.#absence;
    if (extras.watchers === null) extras.watchers = this.#guardAlone;
    else this.#guard.follow(state);
    return state;
  }

  #tell({ notifier }: State, isHeld: boolean): void {
    const key = this.keyOf(notifier);
    if (key !== undefined && (this.untold.get(key) !== !isHeld || !this.untold.delete(key)))
      this.untold.set(key, isHeld);
  }
}

/**
 * Whether a reference is transient and its opposite is saved. Its values can then be found only through the referrers.
 */
export function isUnsavedEnd({ kind, opposite, containment, feature }: Slot): boolean {
  return kind === 'stored' && !containment && feature.transient && opposite?.transient === false;
}
