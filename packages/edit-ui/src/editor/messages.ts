import { button, element, fill } from '../dom/elements.js';
import { glyph, glyphButton } from '../look/glyphs.js';

/** Something that the user should know for as long as it holds. */
export interface Notice {
  /** Shown as text, never as HTML. */
  readonly message: string;
  /** A button beside the message. Pressing it leaves the notice up. */
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** How many milliseconds a passing message stays. */
const DURATIONS = { info: 3000, error: 8000 };

/** What the editor says without being asked: notices above the tree, and passing messages over it. */
export class Messages {
  readonly notices = element('div', { class: 'eui-notices' });
  readonly toast = element('div', { class: 'eui-toast', role: 'status' });
  #timer: ReturnType<typeof setTimeout> | undefined;

  say(message: string, severity: 'info' | 'error'): void {
    this.hush();
    fill(this.toast, element('p', {}, glyph(severity === 'info' ? 'fine' : 'error'), message));
    this.#timer = setTimeout(() => this.hush(), DURATIONS[severity]);
  }

  show({ message, action }: Notice): () => void {
    const dismiss = (): void => notice.remove();
    const notice = element(
      'div',
      { class: 'eui-notice', role: 'alert' },
      glyph('warning'),
      element('p', {}, message),
      action !== undefined && button({ class: 'eui-button' }, action.run, action.label),
      glyphButton('close', 'Dismiss', dismiss),
    );
    this.notices.append(notice);
    return dismiss;
  }

  /** Takes the passing message away. */
  hush(): void {
    clearTimeout(this.#timer);
    fill(this.toast);
  }
}
