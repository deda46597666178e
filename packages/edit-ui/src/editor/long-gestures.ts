import { isEObject } from '@emfkit/ecore';
import { isInTextField, keysOf } from '../dom/keys.js';
import { loaders } from '../model/loader.js';
import { Progress } from '../model/progress.js';
import type { Workbench } from './workbench.js';

/** The keys that select or expand any number of rows. */
const SWEEPING = /^(Mod\+A|(Mod\+)?Shift\+(Home|End)|(Shift\+)?\*)$/;
const MANY_CHILDREN = 10_000;

/** Holds back the keys and clicks with which the tree itself would do long work, until the sign of progress is up. */
export function showProgressOfGestures({ domain, tree }: Workbench): void {
  const { viewer, element } = tree;
  const holdBack = (event: Event, label: string, again: Event): void => {
    const { target } = event;
    event.preventDefault();
    event.stopPropagation();
    void Progress.of(domain).ifLarge(label, () => target?.dispatchEvent(again));
  };
  const opensMany = (row: unknown): boolean => {
    if (!isEObject(row) || loaders.has(domain) || viewer.isExpanded(row)) return false;
    return row
      .eClass()
      .eAllContainments.some((each) => each.many && !each.derived && row.eList(each).length > MANY_CHILDREN);
  };
  const onKey = (event: KeyboardEvent): void => {
    const keys = event.isTrusted && !isInTextField(event) ? keysOf(event) : '';
    if (SWEEPING.test(keys) || (keys === 'ArrowRight' && opensMany(viewer.selection.at(0))))
      holdBack(event, /A$|Home|End/.test(keys) ? 'Selecting' : 'Expanding', new KeyboardEvent(event.type, event));
  };
  const onClick = (event: MouseEvent): void => {
    const isOnTwisty = event.isTrusted && (event.target as Element).closest('.emf-twisty') !== null;
    if (isOnTwisty && opensMany(viewer.pathAt(event.target)?.element))
      holdBack(event, 'Expanding', new MouseEvent(event.type, event));
  };
  element.addEventListener('keydown', onKey, { capture: true });
  element.addEventListener('click', onClick, { capture: true });
}
