import type { Problem } from '@emfkit/ecore';
import { type Command, FunctionCommand } from '@emfkit/edit';
import type { ModelTree } from '@emfkit/edit-ui';
import { gates, Progress } from '@emfkit/edit-ui/internal';
import { RollbackError } from '@emfkit/transaction';
import { Turns } from '../../server/turns.js';
import { describeError, describeProblem, listed } from '../shared/names.js';
import type { Desk } from './desk.js';
import { SequelCommand } from './sequel-command.js';

const DROP = 'Drop the data';

/** One attempt at a command of the user's. */
interface Trial {
  readonly command: Command;
  readonly agreed: readonly Problem[];
  /** Set if it was rolled back. Without `losses`, files must be loaded to know them. */
  objection?: { readonly losses: readonly Problem[] | null; readonly restoreTree: () => Promise<void> };
}

/**
 * Asks before an edit of a metamodel drops data from any model of the project. The user's command is looked at before it
 * commits, and is rolled back until the user agrees, so neither the views nor the history get it. A merge from disk
 * cannot be made twice, and is looked at afterwards. Objects keep their values until that has been agreed to as well.
 */
export class LossGuard {
  readonly #turns = new Turns();
  /** The steps since the first edit of a metamodel that is not yet looked at. */
  #steps = 0;
  #trial: Trial | null = null;
  /** The losses that the user has agreed to for each command, so that redoing it does not ask again. */
  readonly #agreed = new WeakMap<Command, readonly Problem[]>();
  readonly #accept = (): void => this.desk.project.saver.acceptLosses();

  constructor(private readonly desk: Desk) {
    const { domain, project } = desk;
    const { metamodels } = project.journal;
    gates.set(domain, (command, attempt) => this.#turns.take(() => this.#pass(command, attempt)));
    domain.addResourceSetListener({
      aggregate: true,
      transactionAboutToCommit: ({ transaction }) =>
        metamodels.size > 0 ? this.#judge(transaction.options.command) : null,
    });
    domain.commandStack.observe(({ kind }) => {
      if (kind === 'save' || kind === 'drop' || (metamodels.size === 0 && this.#steps === 0)) return;
      if (this.#steps === 0) void this.#turns.take(() => this.#check());
      this.#steps = Math.max(0, this.#steps + (kind === 'undo' ? -1 : 1));
    });
  }

  /** Resolves once no question is open. */
  get settled(): Promise<unknown> {
    return this.#turns.over;
  }

  /** Runs work that executes its commands on the domain itself, and looks at its edits only once it is done. */
  during<T>(work: () => Promise<T>): Promise<T> {
    return this.#turns.take(work);
  }

  async #pass(command: Command, attempt: () => Promise<boolean>): Promise<boolean | null> {
    for (let agreed: readonly Problem[] = []; ;) {
      const trial: Trial = (this.#trial = { command, agreed });
      try {
        const isExecuted = await attempt();
        if (isExecuted && agreed.length > 0 && (await this.#losses()).length > 0) await this.#acceptAgain();
        return isExecuted;
      } catch (error) {
        if (trial.objection === undefined) throw error;
      } finally {
        this.#trial = null;
      }
      const { losses, restoreTree } = trial.objection;
      await restoreTree();
      await this.#losses();
      if (losses === null) continue;
      if (!(await this.#agrees(losses, 'Cancel'))) return null;
      this.#agreed.set(command, (agreed = losses));
    }
  }

  /** Vetoes the command that is on its way, or gives the command that drops what the user has agreed to. */
  #judge(command: Command | undefined): Command | null {
    const { saver } = this.desk.project;
    const trial = this.#trial;
    if (trial === null || trial.command !== command) return null;
    const losses = saver.lossesNow();
    if (losses === null || !areAmong(losses, trial.agreed)) {
      trial.objection = { losses, restoreTree: restorerOf(this.desk.editor.tree) };
      throw new RollbackError('The change may drop data.');
    }
    this.#trial = null;
    return losses.length === 0 ? null : new FunctionCommand(DROP, this.#accept);
  }

  /** Looks at the edits that have been made. If they drop nothing, the next is judged against the models as they are now. */
  async #check(): Promise<void> {
    const { domain, editor } = this.desk;
    const { commandStack } = domain;
    const progress = Progress.of(domain);
    try {
      const losses = await this.#losses();
      const cause = commandStack.undoCommand;
      let steps = this.#steps;
      this.#steps = 0;
      if (losses.length === 0 || cause === null || steps === 0) return;
      if (areAmong(losses, this.#agreed.get(cause) ?? [])) await this.#acceptAgain();
      else if (await this.#agrees(losses, 'Take the change back'))
        await progress.ifLarge(DROP, () => domain.executeAsync(new SequelCommand(cause, this.#accept)));
      else
        while (steps-- > 0 && (await this.#losses()).length > 0)
          await progress.ifLarge('Undo', () => commandStack.undoAsync());
    } catch (error) {
      this.#steps = 0;
      editor.say(`The models of this metamodel cannot be looked at. ${describeError(error)}`, 'error');
    }
  }

  /** Values that a class no longer saves stay in their objects, so the saver finds them again after a command or a redo. */
  #acceptAgain(): Promise<void> {
    const { domain } = this.desk;
    return Progress.of(domain).ifLarge(DROP, () =>
      domain.transactAsync((transaction) => transaction.run(this.#accept), { noUndo: true }),
    );
  }

  #losses(): Promise<Problem[]> {
    const { project, domain } = this.desk;
    return Progress.of(domain).ifLarge('Looking at the models', () => project.saver.losses());
  }

  async #agrees(losses: readonly Problem[], refusal: string): Promise<boolean> {
    const question = { title: 'This change would drop data', message: listed(losses.map(describeProblem)) };
    return (await this.desk.editor.ask({ ...question, answers: [DROP, refusal] })) === DROP;
  }
}

/** After a rollback the tree has seen rows go and come back, which unselects and collapses them. This gives what mends that. */
function restorerOf(tree: ModelTree): () => Promise<void> {
  const { viewer } = tree;
  const [selection, expansion] = [viewer.selection, viewer.saveExpansion()];
  return async () => {
    await viewer.restoreExpansion(expansion);
    if (tree.selection.length !== selection.length || tree.selection.some((each, at) => each !== selection[at]))
      tree.select(selection);
  };
}

function areAmong(losses: readonly Problem[], agreed: readonly Problem[]): boolean {
  return losses.every(({ message }) => agreed.some((each) => each.message === message));
}
