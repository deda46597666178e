import { button, element, fill } from '../dom/elements.js';
import { glyph, glyphButton } from '../look/glyphs.js';
import { FlatList } from '../panels/flat-list.js';
import { Dialog } from '../widgets/dialog.js';

/** Something that the user should know for as long as it holds. */
export interface Notice {
  /** Shown as text, never as HTML. */
  readonly message: string;
  /** A button beside the message. Pressing it leaves the notice up. */
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** How many milliseconds a passing message stays. */
const DURATIONS = { info: 3000, error: 8000 };
const MOST_DETAILS = 3;

/** What the editor says without being asked: notices above the tree, and passing messages over it. */
export class Messages {
  readonly notices = element('div', { class: 'eui-notices' });
  readonly toast = element('div', { class: 'eui-toast', role: 'status' });
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dismissReport: (() => void) | undefined;

  say(message: string, severity: 'info' | 'error', duration = DURATIONS[severity]): void {
    this.hush();
    fill(this.toast, element('p', {}, glyph(severity === 'info' ? 'fine' : 'error'), message));
    this.#timer = setTimeout(() => this.hush(), duration);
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

  /** Says what else an edit has done. A long list stays as a notice, which leads to all of it. */
  report(host: HTMLElement, summary: string, details: readonly string[]): void {
    this.#dismissReport?.();
    if (details.length === 0) return;
    const start = `${summary}: ${details.slice(0, MOST_DETAILS).join('; ')}`;
    if (details.length <= MOST_DETAILS) return this.say(`${start}.`, 'info', DURATIONS.error);
    const run = (): void => {
      const rows = element('div', { class: 'eui-rows' });
      const dialog = new Dialog(host, summary, 'eui-picker', rows);
      const list = new FlatList<{ text: string }>(rows, {
        name: summary,
        empty: '',
        label: ({ text }) => text,
        onOpen: () => {},
      });
      list.show(details.map((text) => ({ text })));
      list.viewer.focus();
      void dialog.closed.then(() => list.viewer.dispose());
    };
    this.#dismissReport = this.show({ message: `${start}; …`, action: { label: 'Show all', run } });
  }

  /** Takes the passing message away. */
  hush(): void {
    clearTimeout(this.#timer);
    fill(this.toast);
  }
}
