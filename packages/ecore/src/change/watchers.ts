import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import type { Step } from './step.js';

/**
 * Why a model changes.
 * - `edit`: somebody asked for it.
 * - `resolve`: reading replaced a proxy by its target.
 * - `load`, `unload`: a resource gets or loses its roots.
 */
export type EditCause = 'edit' | 'resolve' | 'load' | 'unload';

/** All steps of one edit. It leads from one consistent model to another. */
export interface Change {
  readonly cause: EditCause;
  readonly steps: readonly Step[];
}

/** What to call for the changes at or below some notifier. */
export interface Hooks {
  /** Runs while the model is still as it was. Throwing refuses the change. It must not edit. */
  readonly before?: (change: Change) => void;
  /** Runs when the change is made, before anyone is notified. It gets all steps, also those outside its scope. */
  readonly after?: (change: Change) => void;
  readonly notify?: (notification: ModelNotification) => void;
  /** Gets only the notifications that are part of no edit, such as that of a resource's URI. */
  readonly notice?: (notification: ModelNotification) => void;
}

/**
 * A set of hooks that is installed on some notifiers. Each hook is told of an edit once, however many of those
 * notifiers the edit touches.
 */
export class Watcher {
  /**
   * If this hook was given, it can be switched off and on. A guard removes it while edits are allowed, because it slows
   * them down.
   */
  before: Hooks['before'];
  readonly after: Hooks['after'];
  readonly notify: Hooks['notify'];
  readonly notice: Hooks['notice'];
  /** Its `notify`, if it has no hook that needs the steps of an edit. */
  readonly soleHook: Hooks['notify'];
  isActive = false;
  /**
   * Most watchers have one target, and a command stack's watcher starts and stops with each command. A field avoids
   * allocating a Set each time.
   */
  #first: State | null = null;
  #others: Set<State> | null = null;
  /** The audience that is shared by all notifiers that have only this watcher. */
  readonly #alone: Audience = [this];

  constructor(hooks: Hooks) {
    this.before = hooks.before;
    this.after = hooks.after;
    this.notify = hooks.notify;
    this.notice = hooks.notice;
    this.soleHook = hooks.before || hooks.after ? undefined : hooks.notify;
  }

  watch(state: State): this {
    if (state === this.#first || this.#others?.has(state)) return this;
    if (this.#first === null) this.#first = state;
    else (this.#others ??= new Set()).add(state);
    this.isActive = true;
    const extras = state.openExtras();
    extras.watchers = extras.watchers === null ? this.#alone : [...extras.watchers, this];
    installed++;
    return this;
  }

  unwatch(state: State): void {
    if (state === this.#first) this.#first = null;
    else if (!this.#others?.delete(state)) return;
    this.isActive = this.#first !== null || Boolean(this.#others?.size);
    this.unfollow(state);
    installed--;
  }

  /** Also watches `state` while this watcher is active, without keeping `state` alive. */
  follow(state: State): void {
    const others = state.extras?.watchers?.filter((watcher) => watcher !== this && watcher.isActive) ?? [];
    state.openExtras().watchers = [...others, this];
  }

  unfollow(state: State): void {
    const { extras } = state;
    if (!extras?.watchers) return;
    const rest = extras.watchers === this.#alone ? NOBODY : without(extras.watchers, this);
    extras.watchers = rest.length > 0 ? rest : null;
  }

  /** Whether it watches or follows `state`, or anything above it. */
  covers(state: State): boolean {
    return audienceOf(state).includes(this);
  }

  dispose(): void {
    if (this.#first !== null) this.unwatch(this.#first);
    if (this.#others !== null) for (const state of this.#others) this.unwatch(state);
  }
}

/** How many watches are installed. While this is zero, as in most scripts, edits need not walk their ancestors. */
let installed = 0;

/** The watchers that are told of a change: those of the changed notifier and of its ancestors. */
export type Audience = readonly Watcher[];

export const NOBODY: Audience = [];

/** Installs hooks on a notifier, and returns the function that removes them. */
export function watch(state: State, hooks: Hooks): () => void {
  const watcher = new Watcher(hooks).watch(state);
  return () => watcher.dispose();
}

/**
 * The watchers of a notifier and of all its ancestors, nearest first. `former` adds the watchers that moved objects had
 * before their move.
 */
export function audienceOf(state: State, former: ReadonlyMap<State, Audience> | null = null): Audience {
  let audience = NOBODY;
  if (installed === 0) return audience;
  for (let current: State | null = state, above: State | null; current !== null; current = above) {
    const { extras }: State = current;
    above = current.container;
    if (extras !== null) {
      if (extras.watchers !== null) audience = joined(audience, extras.watchers);
      // Only a root that is also a child has two ways up.
      if (above === null) above = extras.resource;
      else if (extras.resource !== null) audience = joined(audience, audienceOf(extras.resource));
    }
    if (former !== null) audience = joined(audience, former.get(current) ?? NOBODY);
  }
  return audience;
}

export function joined(a: Audience, b: Audience): Audience {
  if (a.length === 0 || a === b) return b;
  return b.length === 0 ? a : merged(a, b);
}

function without(audience: Audience, watcher: Watcher): Audience {
  return audience.filter((each) => each !== watcher);
}

function merged(a: Audience, b: Audience): Audience {
  const more = b.filter((watcher) => !a.includes(watcher));
  return more.length === 0 ? a : [...a, ...more];
}
