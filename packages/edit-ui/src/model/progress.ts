import type { EditingDomain } from '@emfkit/edit';
import { element, setText } from '../dom/elements.js';

/** With fewer objects than this, no edit takes long enough to need a sign. */
const MANY = 5000;
/** For how many milliseconds a count of the objects is believed. */
const COUNT_LIFE = 2000;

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
  readonly #tasks: { label: string }[] = [];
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
      await painted();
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

  /** As `show`, for work whose time follows the size of the model. On a small one it starts at once, without the sign. */
  async ifLarge<T>(label: string, work: () => T | PromiseLike<T>): Promise<T> {
    return this.#element?.isConnected && this.#isLarge() ? this.show(label, work) : work();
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
    const task = this.#tasks.at(-1);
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
