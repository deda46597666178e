import type { EClass } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import type { PartialList } from './partial-list.js';

/** A part of the model that a read or an edit needs, and that is not loaded. */
export type Want =
  | { readonly kind: 'object'; readonly state: State }
  /** The value at an index, or without one all values. */
  | { readonly kind: 'values'; readonly list: PartialList; readonly index?: number }
  /** Whether a list has some objects. */
  | { readonly kind: 'members'; readonly list: PartialList; readonly states: readonly State[] }
  /** All that is below an object, a resource or the set, and perhaps all that those refer to. */
  | { readonly kind: 'contents'; readonly state: State; readonly withTargets?: boolean }
  | { readonly kind: 'referrers'; readonly states: readonly State[] }
  | { readonly kind: 'instances'; readonly eClass: EClass };
