import { NotLoadedError } from '@emfkit/ecore';
import type { Provided } from './provider.js';

/**
 * Makes an edit for an event handler, which can neither wait nor catch. It runs at once if it can, since an input whose
 * value comes later loses its caret. Otherwise it waits for the domain, or for what a lazy session must load.
 */
export function perform(provided: Provided, edit: () => unknown): void {
  const { domain, session } = provided;
  const report = (error: unknown): void => domain.onError(error);
  if (domain.activeTransaction !== null) return void domain.settled().then(() => perform(provided, edit), report);
  try {
    edit();
  } catch (error) {
    if (session !== undefined && error instanceof NotLoadedError) session.read(edit).catch(report);
    else report(error);
  }
}
