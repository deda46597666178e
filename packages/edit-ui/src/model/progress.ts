import type { EditingDomain } from '@emfkit/edit';
import { element, setText } from '../dom/elements.js';

/** With fewer objects than this, no edit takes long enough to need a sign. */
const MANY = 5000;
/** For how many milliseconds a count of the objects is believed. */
const COUNT_LIFE = 2000;

/** Work that takes fewer milliseconds than this would take long only with many times as much to do. */
export const QUICK = 30;

const all = new WeakMap<EditingDomain, Progress>();

/**
 * The sign that work on a domain is under way. The compositor fades it in and moves it, so it shows and runs while the
 * page is blocked, and work that is quick causes no flicker.
 */
export class Progress {
  static of(domain: EditingDomain): Progress {
    if (!all.has(domain)) all.set(domain, new Progress(domain));
    return all.get(domain) as Progress;
  }

  #element: HTMLElement | null = null;
  readonly #tasks: { label: string; isWaiting?: boolean }[] = [];
  /** Whether a frame with the sign in it has been drawn. */
  #isUp = false;
  /** How much work is under way that is known to need no sign. */
  #unsigned = 0;
  /** The labels of the small work that was quick the last time. */
  readonly #quick = new Set<string>();
  #count = { isLarge: false, time: -Infinity };

  private constructor(private readonly domain: EditingDomain) {}

  /** Where it is drawn. Work is not held up for a sign that nobody has put in the page. */
  get element(): HTMLElement {
    return (this.#element ??= element(
      'div',
      { class: 'eui-progress', role: 'progressbar', hidden: true },
      element('p'),
    ));
  }

  /** Runs work with the sign up. `relabel` says how far it is. */
  async show<T>(label: string, work: (relabel: (label: string) => void) => T | PromiseLike<T>): Promise<T> {
    if (!this.#element?.isConnected) return work(() => {});
    const task = { label };
    this.#tasks.push(task);
    this.#draw();
    try {
      if (!this.#isUp) await painted();
      this.#isUp = true;
      return await work((text) => {
        task.label = text;
        this.#draw();
      });
    } finally {
      // The views catch up with the model before the next frame, which can take as long again.
      void painted().then(() => {
        this.#tasks.splice(this.#tasks.indexOf(task), 1);
        this.#draw();
      });
    }
  }

  /** Puts the sign up until `end`, for work that somebody else is about to do. Resolves once it is up. */
  showUntil(label: string, end: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => void this.show(label, () => (resolve(), end)));
  }

  /** Takes down the sign of the work that is under way, while that waits for an answer of the user's. */
  async pause<T>(answer: Promise<T>): Promise<T> {
    const tasks = [...this.#tasks];
    if (tasks.length === 0) return answer;
    for (const task of tasks) task.isWaiting = true;
    this.#draw();
    try {
      return await answer;
    } finally {
      for (const task of tasks) task.isWaiting = false;
      await this.show(tasks[0].label, () => {});
    }
  }

  /** As `show`, for work whose time follows the size of the model. On a small one it starts at once, without the sign. */
  async ifLarge<T>(label: string, work: () => T | PromiseLike<T>): Promise<T> {
    return this.#element?.isConnected && this.#unsigned === 0 && this.#isLarge() ? this.show(label, work) : work();
  }

  /** As `ifLarge`, but work that `isSmall` does not wait for a frame once its kind has been quick, and so has its indexes. */
  async ifSlow<T>(label: string, isSmall: () => boolean, work: () => T | PromiseLike<T>): Promise<T> {
    const timed = async (): Promise<T> => {
      const start = performance.now();
      try {
        return await work();
      } finally {
        this.#quick[performance.now() - start < QUICK ? 'add' : 'delete'](label);
      }
    };
    const unsigned = (): Promise<T> => {
      this.#unsigned++;
      return timed().finally(() => this.#unsigned--);
    };
    return this.#quick.has(label) && isSmall() ? unsigned() : this.ifLarge(label, timed);
  }

  #isLarge(): boolean {
    const time = performance.now();
    if (this.#count.isLarge && time - this.#count.time < COUNT_LIFE) return true;
    let count = 0;
    try {
      for (const objects = this.domain.resourceSet.allContents(); count < MANY && !objects.next().done;) count++;
    } catch {
      // A model that cannot be walked is one that is loaded in part.
      count = MANY;
    }
    this.#count = { isLarge: count === MANY, time };
    return this.#count.isLarge;
  }

  #draw(): void {
    const task = this.#tasks.findLast(({ isWaiting }) => !isWaiting);
    this.#isUp &&= task !== undefined;
    this.element.hidden = task === undefined;
    this.element.ariaLabel = task?.label ?? null;
    setText(this.element.firstElementChild as Element, task ? `${task.label}…` : '');
  }
}

/** Resolves after the next frame. A tab in the background draws none. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    if (document.hidden) return resolve();
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}
