import type { State } from '@emfkit/ecore/internal/storage';
/** XML that is no part of the model, but is written back: `xmi:Extension`s, and unknown content on request. */

/** A name with its namespace. The prefix is only a preference, since a save may need it for another namespace. */
export interface KeptName {
  readonly namespace: string | null;
  readonly prefix: string;
  readonly local: string;
}

/** An attribute. The value of `xsi:type` or `xmi:type` is a name. */
export interface KeptAttribute {
  readonly name: KeptName;
  readonly value: string | KeptName;
}

/** One piece of XML. Elements are flat runs from a `start` to its `end`, so that no depth needs recursion. */
export type KeptNode =
  | { readonly kind: 'start'; readonly name: KeptName; readonly attributes: readonly KeptAttribute[] }
  | { readonly kind: 'end' }
  | { readonly kind: 'text' | 'cdata' | 'comment'; readonly text: string }
  | { readonly kind: 'instruction'; readonly target: string; readonly text: string };

/** What the element of one object had besides its features. */
export interface KeptContent {
  readonly attributes: KeptAttribute[];
  readonly nodes: KeptNode[];
}

/** By object, so that the content follows its object when that moves, or is deleted and comes back. */
const kept = new WeakMap<State, KeptContent>();

/** What was read with an object and is no part of the model, if there is any. */
export function keptContentOf(state: State): KeptContent | undefined {
  return state.extras === null ? undefined : kept.get(state);
}

/** The kept content of an object, for the caller to add to. */
export function openKeptContent(state: State): KeptContent {
  let content = kept.get(state);
  if (content === undefined) kept.set(state, (content = { attributes: [], nodes: [] }));
  // Few objects have extras. Giving this one some lets a save skip the look-up for all objects without them.
  state.openExtras();
  return content;
}

/** Gives an object the kept content of another version of it, or none. */
export function setKeptContent(state: State, content: KeptContent | undefined): void {
  state.openExtras();
  if (content === undefined) kept.delete(state);
  else kept.set(state, content);
}
