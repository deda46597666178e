import { dropPlace, type DropPosition } from '../tree-model/drop-place.js';
import { lineage, type Row, type TreeNode } from '../tree-model/tree-node.js';
import { uniqueId } from '../view/elements.js';
import type { DragAndDrop, Drop } from './tree-options.js';
import type { TreeView } from './tree-view.js';

/** How long a drag rests on a collapsed row before it expands, in milliseconds. */
const EXPAND_DELAY = 700;

/** An accepted drop, and where to show it. */
interface Aim<T> {
  readonly drop: Drop<T>;
  readonly element: HTMLElement;
  readonly position: DropPosition;
}

/** Drag and drop in a tree, with the browser's own events. */
export class TreeDrag<T> {
  readonly #view: TreeView<T>;
  readonly #handler: DragAndDrop<T>;
  /** Marks the drags from this tree. No `dragend` comes if the dragged row is removed, so that cannot be relied on. */
  readonly #type = `application/x-${uniqueId()}`;
  #nodes = new Set<TreeNode<T>>();
  #elements: readonly T[] = [];
  #marked: HTMLElement | undefined;
  #resting: { readonly row: Row<T>; readonly timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(view: TreeView<T>, handler: DragAndDrop<T>) {
    this.#view = view;
    this.#handler = handler;
    const { viewport } = view.list;
    viewport.addEventListener('dragstart', (event) => this.#onStart(event));
    viewport.addEventListener('dragenter', (event) => this.#onOver(event));
    viewport.addEventListener('dragover', (event) => this.#onOver(event));
    viewport.addEventListener('dragleave', ({ relatedTarget }) => {
      if (!viewport.contains(relatedTarget as Node | null)) this.#leave();
    });
    viewport.addEventListener('drop', (event) => this.#onDrop(event));
    viewport.addEventListener('dragend', () => this.#end());
  }

  #onStart(event: DragEvent): void {
    const view = this.#view;
    const { selection } = view.model;
    const found = view.list.find(event.target);
    if (found?.row.kind !== 'element' || found.row === view.editing?.node) return;
    view.act(() => selection.goTo(found.index, selection.rows.has(found.row) ? 'focus' : 'only'));
    const data = event.dataTransfer!;
    data.effectAllowed = 'all';
    data.setData('text/plain', view.states.textOf(found.row));
    if (this.#handler.start?.(selection.elements, data) === false) return event.preventDefault();
    data.setData(this.#type, '1');
    this.#nodes = new Set(selection.nodes);
    this.#elements = selection.elements;
    view.dragged = found.row;
  }

  #onOver(event: DragEvent): void {
    const aim = this.#aim(event);
    this.#mark(aim);
    this.#restOn(this.#view.list.find(event.target)?.row);
    if (!aim) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = aim.drop.operation;
  }

  #onDrop(event: DragEvent): void {
    const aim = this.#aim(event);
    this.#end();
    if (!aim) return;
    event.preventDefault();
    this.#handler.drop(aim.drop);
  }

  #end(): void {
    this.#leave();
    this.#nodes = new Set();
    this.#elements = [];
    this.#view.dragged = undefined;
  }

  #leave(): void {
    this.#mark(undefined);
    this.#restOn(undefined);
  }

  /** The first drop that is accepted, of those that the pointer may mean. */
  #aim(event: DragEvent): Aim<T> | undefined {
    const { list, model, states } = this.#view;
    if (this.#elements.length > 0 && !event.dataTransfer!.types.includes(this.#type)) this.#end();
    const found = list.find(event.target);
    if (!found) {
      const isOnHeader = (event.target as Element).closest('.emf-header') !== null;
      return isOnHeader ? undefined : this.#try(event, model.store.root, 'on');
    }
    const { row, index } = found;
    const { top, height } = list.viewOf(row)!.element.getBoundingClientRect();
    const depth = (event.clientY - top) / height;
    const side = depth < 0.5 ? 'before' : 'after';
    // The line under an expanded row is the line above its first child.
    const isAboveChild = side === 'after' && row.kind !== 'status' && row.isExpanded && states.isExpandable(row);
    const beside = (): Aim<T> | undefined =>
      isAboveChild ? this.#try(event, model.rowAt(index + 1), 'before') : this.#try(event, row, side);
    const on = (): Aim<T> | undefined => this.#try(event, row, 'on');
    return Math.abs(depth - 0.5) < 0.25 ? (on() ?? beside()) : (beside() ?? on());
  }

  #try(event: DragEvent, row: Row<T>, position: DropPosition): Aim<T> | undefined {
    const { list } = this.#view;
    const place = dropPlace(row, position);
    const operation = operationOf(event);
    const isIntoItself = lineage(place.parent).some((node) => this.#nodes.has(node));
    if (operation === 'move' && isIntoItself) return undefined;
    const drop: Drop<T> = {
      elements: this.#elements,
      target: place.target.element,
      path: place.target.path,
      position: place.position,
      parent: place.parent.element,
      index: place.index,
      operation,
      data: event.dataTransfer!,
    };
    const isAccepted = this.#handler.canDrop?.(drop) ?? this.#elements.length > 0;
    return isAccepted ? { drop, position, element: list.viewOf(row)?.element ?? list.viewport } : undefined;
  }

  #mark(aim: Aim<T> | undefined): void {
    if (this.#marked !== aim?.element) this.#marked?.removeAttribute('data-drop');
    this.#marked = aim?.element;
    aim?.element.setAttribute('data-drop', aim.position);
  }

  #restOn(row: Row<T> | undefined): void {
    const view = this.#view;
    if (row === this.#resting?.row) return;
    clearTimeout(this.#resting?.timer);
    this.#resting = undefined;
    if (!row || row.kind === 'status' || row === view.dragged || !view.states.isExpandable(row)) return;
    this.#resting = { row, timer: setTimeout(() => view.act(() => view.model.expansion.set(row, true)), EXPAND_DELAY) };
  }
}

/** What the keys ask for, or else what the source of the drag allows. */
function operationOf({ ctrlKey, altKey, shiftKey, dataTransfer }: DragEvent): Drop<never>['operation'] {
  const asked = !ctrlKey && !altKey ? 'move' : shiftKey ? 'link' : 'copy';
  const allowed = dataTransfer!.effectAllowed.toLowerCase();
  return ([asked, 'move', 'copy', 'link'] as const).find((operation) => allowed.includes(operation)) ?? asked;
}
