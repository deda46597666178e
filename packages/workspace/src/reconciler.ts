import type { LoadOptions } from '@emfkit/ecore';
import { type PreparedReload, prepareReload } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { type DelegateAnswer, handle, type WorkspaceDelegate } from './delegate.js';
import { isCurrent } from './disk.js';
import type { FileChange, Finding } from './survey.js';

/** The outcome of a change to a file. */
export interface SyncEvent {
  /** What happened, and to the file of which resource. */
  readonly change: FileChange;
  /**
   * `handled`: the delegate has dealt with it. `conflict`: the resource has unsaved edits, and keeps them. `failed`:
   * the file could not be parsed or the delegate threw, and the error has gone to the domain's `onError`.
   */
  readonly outcome: 'reloaded' | 'unloaded' | 'handled' | 'conflict' | 'failed';
}

/** What a reconciler works with. */
export interface ReconcilerContext {
  readonly domain: TransactionalEditingDomain;
  readonly delegate: WorkspaceDelegate;
  readonly loadOptions: LoadOptions;
  /** Aborted when the synchronizer is disposed. */
  readonly signal: AbortSignal;
  readonly report: (error: unknown) => void;
  readonly tell: (event: SyncEvent) => void;
}

/** A default action, such as a reload, that is ready to be carried out. */
interface Plan extends Finding {
  readonly reload: PreparedReload | null;
  readonly mayDiscard: boolean;
}

/** Updates resources after their files have changed. */
export class Reconciler {
  constructor(private readonly context: ReconcilerContext) {}

  /**
   * Asks the delegate and parses the files first. Then it changes all resources in one turn, so that nobody sees a mix
   * of old and new.
   */
  async reconcile(findings: readonly Finding[]): Promise<void> {
    await this.#carryOut(await this.#planEach(findings, (finding) => this.#plan(finding)));
  }

  async #plan(finding: Finding): Promise<Plan | null> {
    const { delegate, loadOptions, signal, tell } = this.context;
    const { change, sighting } = finding;
    if (await this.#ask(finding, () => handle(delegate, change))) {
      tell({ change, outcome: 'handled' });
      return null;
    }
    if (!isCurrent(sighting)) return null;
    const reload =
      sighting.content && (await prepareReload(change.resource, sighting.content.bytes, { ...loadOptions, signal }));
    return { ...finding, reload, mayDiscard: false };
  }

  /** Unsaved edits are looked for within the turn, since they may be made at any time before it. */
  async #carryOut(plans: readonly Plan[]): Promise<void> {
    if (plans.length === 0) return;
    const { report, tell } = this.context;
    const done: Plan[] = [];
    const blocked: Plan[] = [];
    await this.#inTurn(() => {
      for (const plan of plans.filter(({ sighting }) => isCurrent(sighting))) {
        (plan.change.resource.isModified && !plan.mayDiscard ? blocked : done).push(plan);
      }
      for (const { reload, change } of done) {
        try {
          if (reload === null) change.resource.unload();
          else reload.attach();
        } catch (error) {
          report(error);
        }
      }
    });
    for (const { reload, change } of done) {
      await reload?.follow().catch(report);
      tell({ change, outcome: reload === null ? 'unloaded' : 'reloaded' });
    }
    await this.#carryOut(await this.#planEach(blocked, (plan) => this.#withConsent(plan)));
  }

  async #withConsent(plan: Plan): Promise<Plan | null> {
    const { change, sighting } = plan;
    if (await this.#ask(plan, () => this.context.delegate.confirmDiscard?.(change)))
      return { ...plan, mayDiscard: true };
    if (isCurrent(sighting)) this.context.tell({ change, outcome: 'conflict' });
    return null;
  }

  /** A failure for one finding does not stop the others. */
  async #planEach<T extends Finding>(
    findings: readonly T[],
    plan: (finding: T) => Promise<Plan | null>,
  ): Promise<Plan[]> {
    const plans: (Plan | null)[] = [];
    for (const finding of findings) {
      try {
        plans.push(await plan(finding));
      } catch (error) {
        this.context.report(error);
        this.context.tell({ change: finding.change, outcome: 'failed' });
      }
    }
    return plans.filter((each) => each !== null);
  }

  async #ask({ sighting }: Finding, question: () => DelegateAnswer): Promise<boolean> {
    const { answer } = await this.#inTurn(() => ({ answer: isCurrent(sighting) && question() }));
    return (await answer) === true;
  }

  #inTurn<T>(code: () => T): Promise<T> {
    const { domain, signal } = this.context;
    return domain.readAsync((transaction) => transaction.run(code), { signal });
  }
}
