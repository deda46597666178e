import { isEObject, NotLoadedError } from '@emfkit/ecore';
import { PatchError } from '@emfkit/ecore-change';
import type { EditingDomain } from '@emfkit/edit';
import { clip, CLIPPING_START, clippingIn, unclip } from '../model/clipping.js';

/** Keeps a domain's clipboard in step with the system's, so that objects can be pasted in another tab. */
export class SharedClipboard {
  /** The references that the next paste lacks, and those that all later ones do. */
  #lost: readonly [next: readonly string[], later: readonly string[]] = [[], []];
  /** That of the clipping which the domain's clipboard stands for. */
  #id: string | null = null;
  /** Whether the system has taken the last offer. If not, what it has is older. */
  #isShared = true;
  /** Whether the user has stayed in this window since the last offer, and so has copied no objects elsewhere. */
  hasStayed = false;

  constructor(private readonly domain: EditingDomain) {}

  /** Offers what was just cut or copied. `lost` is what a copy lacks. What is cut is pasted as it is, once. */
  offer(lost: readonly string[], isCut: boolean): void {
    const { clipboard } = this.domain;
    this.#lost = [isCut ? [] : lost, lost];
    this.#id = crypto.getRandomValues(new Uint32Array(4)).join('-');
    // Whatever cannot be shared still replaces an older clipping, which the next paste would take otherwise.
    let text = '';
    try {
      if (clipboard.every(isEObject)) text = JSON.stringify(clip(this.domain, this.#id, clipboard, lost));
    } catch (error) {
      if (!(error instanceof PatchError || error instanceof NotLoadedError)) throw error;
    }
    [this.#isShared, this.hasStayed] = [false, true];
    window.addEventListener('blur', () => (this.hasStayed = false), { once: true });
    navigator.clipboard?.writeText(text).then(
      () => (this.#isShared = true),
      () => {},
    );
  }

  /** Whether a text is a clipping that the domain's clipboard does not stand for. */
  isForeign(text: string): boolean {
    return this.#isShared && text.startsWith(CLIPPING_START) && !text.startsWith(`${CLIPPING_START}"id":"${this.#id}"`);
  }

  /** Takes what another page has offered, if the system's text is that. Gives the reason if it does not fit here. */
  receive(text: string): string | null {
    const clipping = this.isForeign(text) ? clippingIn(text) : null;
    if (clipping === null) return null;
    try {
      const { objects, lost } = unclip(this.domain, clipping);
      [this.domain.clipboard, this.#id, this.#lost] = [objects, clipping.id, [lost, lost]];
      return null;
    } catch (error) {
      if (error instanceof PatchError) return `What was copied cannot be made here. ${error.message}`;
      throw error;
    }
  }

  /** The references that the paste which was just made has dropped. */
  takeLost(): readonly string[] {
    const [next, later] = this.#lost;
    this.#lost = [later, later];
    return next;
  }
}

/** How many milliseconds to wait for the browser to paste. */
const PATIENCE = 100;

/**
 * The text of the system's clipboard, or none if that is not to be had. After the keys for pasting, the browser hands it
 * over by itself. Asking for it may make the browser ask the user.
 */
export function systemText(byKeys: boolean): Promise<string> {
  if (!byKeys) return navigator.clipboard?.readText().catch(() => '') ?? Promise.resolve('');
  return new Promise((resolve) => {
    const take = (event: ClipboardEvent): void => resolve(event.clipboardData?.getData('text/plain') ?? '');
    window.addEventListener('paste', take, { capture: true, once: true, signal: AbortSignal.timeout(PATIENCE) });
    setTimeout(() => resolve(''), PATIENCE);
  });
}
