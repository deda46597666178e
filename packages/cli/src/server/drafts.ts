import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, rmdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { URI } from '@emfkit/common-util';
import { fileSystem } from '@emfkit/ecore/node';
import { isLaterDraft } from './protocol.js';
import { Turns } from './turns.js';

/** The unsaved edits of each tab, as the page has written them down. They are in the user's folder, not in the project. */
export class Drafts {
  /** The tabs that are connected. A draft of any other is there for the taking. */
  readonly tabs = new Set<string>();
  readonly #folder: string;
  readonly #turns = new Turns();

  /** `target` is the URI of what the command edits. */
  constructor(target: string) {
    const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
    const state = XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state');
    this.#folder = join(state, 'emfkit', 'drafts', createHash('sha256').update(target).digest('hex').slice(0, 32));
  }

  /** Gives a tab the latest draft that has none, and tells how many more there are. */
  adopt(tab: string): Promise<{ bytes: Uint8Array; others: number }> {
    return this.#turns.take(async () => {
      const names = await readdir(this.#folder).catch(() => []);
      const paths = names
        .filter((name) => /^\w+\.draft$/.test(name) && !this.tabs.has(name.replace('.draft', '')))
        .map((name) => join(this.#folder, name));
      const dated = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
      const [latest, ...others] = dated.sort((a, b) => b.time - a.time);
      if (latest === undefined) return { bytes: new Uint8Array(), others: 0 };
      const bytes = await readFile(latest.path);
      // The draft of a later release keeps its name, so that this tab's edits do not replace it.
      if (!isLaterDraft(bytes)) await rename(latest.path, this.#pathOf(tab));
      return { bytes, others: others.length };
    });
  }

  /** Replaces the draft of a tab, or with null removes it. */
  keep(tab: string, bytes: Uint8Array | null): Promise<void> {
    return this.#turns.take(async () => {
      if (bytes === null) {
        await rm(this.#pathOf(tab), { force: true });
        return rmdir(this.#folder).catch(() => {});
      }
      await mkdir(this.#folder, { recursive: true, mode: 0o700 });
      await fileSystem.write(URI.file(this.#pathOf(tab)), bytes);
    });
  }

  /** Resolves once all that was handed in is written. */
  settled(): Promise<unknown> {
    return this.#turns.over;
  }

  #pathOf(tab: string): string {
    return join(this.#folder, `${tab}.draft`);
  }
}
