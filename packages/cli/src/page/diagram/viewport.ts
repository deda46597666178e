import type { Point, Size } from './layout.js';

const [LEAST, MOST, STEP, PAN] = [0.1, 4, 1.25, 60];
/** A pointer that has moved fewer pixels than this has clicked. */
const SLACK = 4;

/** Pans and zooms a drawing within a frame, by pointer, wheel and keys. Until the user does, it keeps all in view. */
export class Viewport {
  #size: Size = { width: 1, height: 1 };
  #view = { x: 0, y: 0, scale: 1 };
  #isFitted = true;

  constructor(
    private readonly frame: HTMLElement,
    private readonly drawing: SVGElement,
  ) {
    frame.addEventListener('pointerdown', (event) => this.#drag(event));
    frame.addEventListener('keydown', (event) => this.#onKey(event));
    frame.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault();
        const { left, top } = frame.getBoundingClientRect();
        this.zoom(STEP ** (-event.deltaY / (event.deltaMode === 0 ? 100 : 3)), {
          x: event.clientX - left,
          y: event.clientY - top,
        });
      },
      { passive: false },
    );
    new ResizeObserver(() => this.#isFitted && this.fit()).observe(frame);
  }

  /** Follows a new drawing. One of something else is fitted, whatever the user had done. */
  resize(size: Size, isOther: boolean): void {
    this.#size = size;
    if (isOther || this.#isFitted) this.fit();
  }

  fit(): void {
    const [{ clientWidth, clientHeight }, { width, height }] = [this.frame, this.#size];
    const scale = Math.max(LEAST, Math.min(1, clientWidth / width, clientHeight / height));
    this.#set((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale);
    this.#isFitted = true;
  }

  /** By default one step in, around the middle. */
  zoom(factor: number = STEP, around: Point = { x: this.frame.clientWidth / 2, y: this.frame.clientHeight / 2 }): void {
    const { x, y, scale } = this.#view;
    const ratio = Math.min(MOST, Math.max(LEAST, scale * factor)) / scale;
    this.#set(around.x - (around.x - x) * ratio, around.y - (around.y - y) * ratio, scale * ratio);
  }

  zoomOut(): void {
    this.zoom(1 / STEP);
  }

  /** Brings a point of the drawing to the middle, if it is out of sight. */
  reveal(point: Point): void {
    const [{ x, y, scale }, { clientWidth, clientHeight }] = [this.#view, this.frame];
    const [left, top] = [x + point.x * scale, y + point.y * scale];
    if (left < 0 || top < 0 || left > clientWidth || top > clientHeight)
      this.#pan(clientWidth / 2 - left, clientHeight / 2 - top);
  }

  #pan(right: number, down: number): void {
    this.#set(this.#view.x + right, this.#view.y + down, this.#view.scale);
  }

  #set(x: number, y: number, scale: number): void {
    [this.#view, this.#isFitted] = [{ x, y, scale }, false];
    this.drawing.setAttribute('transform', `translate(${x} ${y}) scale(${scale})`);
  }

  #drag({ pointerId, clientX, clientY, button }: PointerEvent): void {
    if (button !== 0) return;
    const life = new AbortController();
    const move = (event: PointerEvent): void => {
      const [right, down] = [event.clientX - clientX, event.clientY - clientY];
      if (!this.frame.hasPointerCapture(pointerId) && Math.hypot(right, down) < SLACK) return;
      this.frame.setPointerCapture(pointerId);
      ({ clientX, clientY } = event);
      this.#pan(right, down);
    };
    window.addEventListener('pointermove', move, { signal: life.signal });
    for (const type of ['pointerup', 'pointercancel'])
      window.addEventListener(type, () => life.abort(), { signal: life.signal });
  }

  #onKey(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => this.#pan(PAN, 0),
      ArrowRight: () => this.#pan(-PAN, 0),
      ArrowUp: () => this.#pan(0, PAN),
      ArrowDown: () => this.#pan(0, -PAN),
      '+': () => this.zoom(),
      '=': () => this.zoom(),
      '-': () => this.zoomOut(),
      '0': () => this.fit(),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (action !== undefined) event.preventDefault();
    action?.();
  }
}
