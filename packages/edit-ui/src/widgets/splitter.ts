import { element } from '../dom/elements.js';

/** What a splitter divides. */
export interface Split {
  readonly label: string;
  /** The element whose `--eui-share` is the share of the first part, in percent. */
  readonly container: HTMLElement;
  /** Which way the bar itself runs. */
  readonly orientation: 'vertical' | 'horizontal';
  readonly share: number;
}

const [LEAST, MOST, STEP] = [15, 85, 3];

/** A bar between two parts, which the pointer and the arrow keys move. */
export function splitter({ label, container, orientation, share }: Split): HTMLElement {
  const bar = element('div', {
    class: 'eui-splitter',
    role: 'separator',
    tabindex: 0,
    'aria-label': label,
    'aria-orientation': orientation,
    'aria-valuemin': LEAST,
    'aria-valuemax': MOST,
  });
  const moveTo = (percent: number): void => {
    share = Math.min(MOST, Math.max(LEAST, percent));
    container.style.setProperty('--eui-share', `${share}%`);
    bar.ariaValueNow = share.toFixed();
  };
  moveTo(share);
  bar.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (!bar.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = container.getBoundingClientRect();
    moveTo(100 * (orientation === 'vertical' ? (clientX - left) / width : (clientY - top) / height));
  });
  bar.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(share + step);
  });
  return bar;
}
