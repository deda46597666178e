import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watchInBatches } from '@emfkit/workspace/internal';
import { folderWatcher } from '@emfkit/workspace/node';
import { UsageError } from '../exit-status.js';
import { Inputs } from '../models/inputs.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { displayName } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { validateFiles, type ValidateFlags } from './validate.js';

/** How many milliseconds a writer gets to fill a file that it has emptied or moved away. */
const GRACE_TIME = 300;

/**
 * `emfkit validate --watch`. Each round reads everything again, so that it prints what a plain call would. A
 * synchronizer is not used, since it would keep the last good model of a broken file.
 */
export async function watchFiles(paths: string[], flags: ValidateFlags, terminal: Terminal): Promise<never> {
  const { err } = terminal;
  for (let isFirst = true; ; isFirst = false) {
    terminal.restartClock();
    const inputs = new Inputs();
    for (const path of [...(flags.ocl ?? []), ...(flags.metamodel ?? paths.map(dirname))]) inputs.add(path);
    try {
      await validateFiles(paths, flags, terminal, inputs.handler);
    } catch (error) {
      // A file of rules or a metamodel that has gone missing may come back, so the watch continues.
      if (isFirst || !(error instanceof UsageError)) throw error;
      err.line(`${err.paint('error', 'error')}: ${error.message}`);
    }
    err.line('Watching for changes. Press Ctrl+C to stop.');
    const changed = await nextChange(inputs);
    if (changed.some((path) => !statOf(path)?.size)) await setTimeout(GRACE_TIME);
    err.line(`\nChanged: ${changed.map((path) => displayName(uriOfPath(path))).join(', ')}`);
  }
}

async function nextChange(inputs: Inputs): Promise<string[]> {
  let close = (): unknown => null;
  try {
    return await new Promise((resolve, reject) => {
      const look = (): void => {
        const { changed } = inputs;
        if (changed.length > 0) resolve(changed);
      };
      const onError = (error: unknown): void => reject(new UsageError(`--watch: ${(error as Error).message}`));
      const subscription = watchInBatches(folderWatcher(inputs.folders, { depth: 0 }), look, { onError });
      close = () => subscription.dispose();
      // What was written during the round has sent no event.
      subscription.ready.then(look, onError);
    });
  } finally {
    await close();
  }
}
