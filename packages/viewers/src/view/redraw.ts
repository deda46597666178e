/** Runs a drawing once for all the changes of a turn, before the browser paints. */
export class Redraw {
  readonly #draw: () => void;
  readonly #announce: () => void;
  #isDue = false;
  #isDrawing = false;
  #isStopped = false;

  /** `announce` follows each drawing, and unlike `draw` may call code that flushes again. */
  constructor(draw: () => void, announce: () => void) {
    this.#announce = announce;
    this.#draw = draw;
  }

  readonly request = (): void => {
    if (!this.#isDue) queueMicrotask(() => this.flush());
    this.#isDue = true;
  };

  /** Draws now, if that is due and not under way. */
  flush(): void {
    if (!this.#isDue || this.#isDrawing || this.#isStopped) return;
    this.#isDue = false;
    this.#isDrawing = true;
    try {
      this.#draw();
    } finally {
      this.#isDrawing = false;
    }
    this.#announce();
  }

  stop(): void {
    this.#isStopped = true;
  }
}
