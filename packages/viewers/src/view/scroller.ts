import {
  defaultRangeExtractor,
  observeElementOffset,
  observeElementRect,
  type Virtualizer,
} from '@tanstack/virtual-core';
import { setStyle } from './elements.js';

/** Browsers cap the height of an element, the strictest at about 17 million pixels, which zooming divides. */
const MAX_HEIGHT = 6_000_000;
const OVERSCAN = 6;

/** The elements of a scroller, and their measures in pixels. */
export interface ScrollerOptions {
  readonly viewport: HTMLElement;
  /** Holds the rows. */
  readonly body: HTMLElement;
  readonly rowHeight: number;
  /** What a header covers of the viewport. */
  readonly inset: number;
  /** Other rows may be in view now. */
  readonly onChange: () => void;
}

/**
 * Knows which rows are in view and where they go. If the rows together are higher than a browser allows, they are
 * mapped onto a shorter body, so that the scroll bar still reaches all of them.
 *
 * It uses virtual-core to watch the viewport, but not its `Virtualizer`, which measures all rows again whenever their
 * number changes. Rows of one height need only arithmetic.
 */
export class Scroller {
  /** The row that stays in view when the viewport shrinks, if it was in view. */
  focusIndex = 0;

  readonly #options: ScrollerOptions;
  readonly #stops: ((() => void) | undefined)[];
  #count = 0;
  #height = 0;
  /** How far the rows are scrolled, in their own pixels. */
  #offset = 0;
  /** How far the viewport is scrolled, as last seen or set. */
  #scrollTop = 0;
  /** A row to reveal once the viewport has a size. */
  #wanted: number | undefined;

  constructor(options: ScrollerOptions) {
    this.#options = options;
    const { viewport } = options;
    const watched = {
      scrollElement: viewport,
      targetWindow: viewport.ownerDocument.defaultView,
      options: { useScrollendEvent: true, useAnimationFrameWithResizeObserver: true },
    } as unknown as Virtualizer<HTMLElement, Element>;
    this.#stops = [
      observeElementRect(watched, ({ height }) => this.#resized(height)),
      observeElementOffset(watched, (scrollTop) => this.#scrolled(scrollTop)),
    ];
  }

  /** The index of the first row in view. */
  get first(): number {
    return Math.floor(this.#offset / this.#options.rowHeight);
  }

  /** The number of whole rows that fit. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.#height / this.#options.rowHeight));
  }

  /** The rows in view, and a few around them. */
  get indexes(): number[] {
    const { first: startIndex, pageSize } = this;
    const count = this.#count;
    return count > 0
      ? defaultRangeExtractor({ startIndex, endIndex: startIndex + pageSize, overscan: OVERSCAN, count })
      : [];
  }

  /** Sets the number of rows, and scrolls by `shift` rows so that what is in view stays there. */
  setCount(count: number, shift: number): void {
    const { body, rowHeight } = this.#options;
    this.#count = count;
    setStyle(body, 'height', `${Math.min(count * rowHeight, MAX_HEIGHT)}px`);
    if (this.#isScaled) this.#options.viewport.addEventListener('wheel', this.#onWheel, { passive: false });
    else this.#options.viewport.removeEventListener('wheel', this.#onWheel);
    this.#scrollTo(this.#offset + (this.#offset > 0 ? shift * rowHeight : 0));
    if (this.#wanted !== undefined) this.reveal(this.#wanted);
  }

  /** Where a row goes in the body. */
  topOf(index: number): number {
    const top = index * this.#options.rowHeight;
    if (!this.#isScaled) return top;
    return Math.min(Math.round(top - this.#offset + this.#scrollTop), MAX_HEIGHT);
  }

  scrollBy(rows: number): void {
    this.#scrollTo(this.#offset + rows * this.#options.rowHeight);
  }

  /** Brings a row into view: just inside if it is near, and otherwise into the middle. */
  reveal(index: number): void {
    const { viewport, rowHeight } = this.#options;
    this.#setHeight(viewport.clientHeight);
    this.#wanted = this.#height > 0 ? undefined : index;
    if (this.#wanted !== undefined) return;
    this.#scrolled(viewport.scrollTop);
    const top = index * rowHeight;
    const nearest = Math.min(Math.max(this.#offset, top + rowHeight - this.#height), top);
    const isFar = Math.abs(nearest - this.#offset) > this.#height;
    this.#scrollTo(isFar ? top - Math.floor(this.pageSize / 2) * rowHeight : nearest);
  }

  dispose(): void {
    for (const stop of this.#stops) stop?.();
  }

  get #isScaled(): boolean {
    return this.#count * this.#options.rowHeight > MAX_HEIGHT;
  }

  get #maxOffset(): number {
    return Math.max(0, this.#count * this.#options.rowHeight - this.#height);
  }

  /** The pixels of rows that one pixel of the scroll bar's travel stands for. */
  get #scale(): number {
    return this.#isScaled ? this.#maxOffset / (MAX_HEIGHT - this.#height) : 1;
  }

  #scrollTo(offset: number): void {
    const { viewport } = this.#options;
    this.#offset = Math.max(0, Math.min(offset, this.#maxOffset));
    const scrollTop = this.#offset / this.#scale;
    if (Math.abs(scrollTop - this.#scrollTop) < 1) return;
    viewport.scrollTop = Math.round(scrollTop);
    this.#scrollTop = viewport.scrollTop;
  }

  #scrolled(scrollTop: number): void {
    if (scrollTop === this.#scrollTop) return;
    this.#scrollTop = scrollTop;
    const offset = Math.max(0, scrollTop * this.#scale);
    this.#offset = offset > this.#maxOffset - this.#scale ? this.#maxOffset : offset;
    this.#options.onChange();
  }

  #resized(height: number): void {
    const wasInView = this.focusIndex >= this.first && this.focusIndex <= this.first + this.pageSize;
    if (wasInView && height > 0 && height - this.#options.inset < this.#height) this.#wanted ??= this.focusIndex;
    this.#setHeight(height);
    // A viewport that was detached from the page has lost its scroll position.
    if (height === 0) this.#scrollTop = 0;
    this.#options.onChange();
  }

  /** A viewport that has no styles yet is as high as all its rows. */
  #setHeight(height: number): void {
    const { viewport, inset } = this.#options;
    this.#height = Math.max(0, Math.min(height, viewport.ownerDocument.defaultView?.innerHeight ?? 0) - inset);
  }

  /** The wheel would skip rows if it moved the shortened body. */
  readonly #onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const before = this.#offset;
    this.#scrollTo(before + event.deltaY * [1, this.#options.rowHeight, this.#height][event.deltaMode]);
    if (this.#offset === before) return;
    event.preventDefault();
    this.#options.onChange();
  };
}
