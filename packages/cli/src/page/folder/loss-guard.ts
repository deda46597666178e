import { perform, Progress } from '@emfkit/edit-ui/internal';
import { Turns } from '../../server/turns.js';
import { describeError, describeProblem, listed } from '../shared/names.js';
import type { Desk } from './desk.js';
import { SequelCommand } from './sequel-command.js';

/**
 * Asks before an edit of a metamodel drops data from any model of the project. Objects keep their values through such an
 * edit, so nothing is gone until the user has agreed.
 */
export class LossGuard {
  readonly #turns = new Turns();
  /** The steps since the first edit of a metamodel that is not yet looked at. */
  #steps = 0;

  constructor(private readonly desk: Desk) {
    const { metamodels } = desk.project.journal;
    desk.domain.commandStack.observe(({ kind }) => {
      if (kind === 'undo' && this.#steps > 0) this.#steps--;
      if ((kind !== 'execute' && kind !== 'redo') || (metamodels.size === 0 && this.#steps === 0)) return;
      if (this.#steps++ === 0) void this.#turns.take(() => this.#check());
    });
  }

  /** Resolves once no question is open. */
  get settled(): Promise<unknown> {
    return this.#turns.over;
  }

  /** Runs work of several steps, and looks at its edits only once it is done. */
  during<T>(work: () => Promise<T>): Promise<T> {
    return this.#turns.take(work);
  }

  async #check(): Promise<void> {
    const { project, domain, editor } = this.desk;
    try {
      const losses = await Progress.of(domain).ifLarge('Looking at the models', () => project.saver.losses());
      const cause = domain.commandStack.undoCommand;
      let steps = this.#steps;
      this.#steps = 0;
      if (losses.length === 0 || cause === null) return;
      const answer = await editor.ask({
        title: 'This change would drop data',
        message: listed(losses.map(describeProblem)),
        answers: ['Drop the data', 'Take the change back'],
      });
      if (answer === 'Drop the data')
        await perform(domain, new SequelCommand(cause, () => project.saver.acceptLosses()));
      else
        while (steps-- > 0 && (await project.saver.losses()).length > 0)
          await Progress.of(domain).ifLarge('Undo', () => domain.commandStack.undoAsync());
    } catch (error) {
      this.#steps = 0;
      editor.say(`The models of this metamodel cannot be looked at. ${describeError(error)}`, 'error');
    }
  }
}
