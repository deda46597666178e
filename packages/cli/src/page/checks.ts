import { URI } from '@emfkit/common-util';
import { isEObject, type Resource } from '@emfkit/ecore';
import type { ModelProblem, ProblemSource } from '@emfkit/edit-ui';
import type { ConstraintDocument } from '@emfkit/ocl';
import { DocumentLoader } from '@emfkit/ocl/internal';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import type { Session } from '../server/protocol.js';
import type { Connection } from './connection.js';
import { learnPlaces } from './loading.js';
import { describeError, describeProblem, fileNameOf } from './names.js';

/** The problems of the first file and of those that get edited: from reading, from Ecore's constraints, and from OCL. */
export class Checks implements ProblemSource {
  violations: readonly ModelProblem[] = [];
  /** The OCL documents that have no faults. */
  documents: readonly ConstraintDocument[] = [];
  readonly #listeners = new Set<() => void>();
  readonly #checked = new Set<Resource | null>();
  readonly #ruleFiles = new Set<string>();
  #faults: readonly ModelProblem[] = [];
  #validator: LiveValidator | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How long the last check took. */
  #cost = 0;

  constructor(
    private readonly domain: TransactionalEditingDomain,
    private readonly session: Session,
    private readonly connection: Connection,
  ) {
    domain.addResourceSetListener({ resourceSetChanged: () => this.#schedule() });
  }

  observe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Whether the rules were read from a file, or import it. */
  dependsOn(uri: URI): boolean {
    return this.#ruleFiles.has(uri.toString());
  }

  /** Reads the OCL documents, against the metamodels as they are now. */
  async readRules(): Promise<void> {
    const { rules, budget } = this.session;
    const models = this.domain.resourceSet;
    const prepare = async (uri: URI): Promise<undefined> => {
      await learnPlaces([uri], models, this.connection);
      this.#ruleFiles.add(models.uriMap.normalize(uri).toString());
    };
    const loader = new DocumentLoader(models, { budget, nameOf: fileNameOf, prepare });
    const messages = new Set<string>();
    for (const uri of rules.map((each) => URI.parse(each)))
      await loader.add(uri).catch((error: unknown) => messages.add(`${fileNameOf(uri)}: ${describeError(error)}`));
    const readings = await loader.read().catch((error: unknown) => (messages.add(describeError(error)), []));
    for (const error of readings.flatMap(({ errors }) => errors)) messages.add(describeError(error));
    const [documents, faults] = [readings.flatMap(({ document }) => document ?? []), [...messages].map(unplaced)];
    this.#validator?.dispose();
    [this.documents, this.#faults, this.#validator] = [documents, faults, null];
    this.#schedule();
  }

  /** An edit of a large metamodel costs a full check, which then waits for a pause in the editing. */
  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), Math.min(2 * this.#cost, 1000));
  }

  #check(): void {
    const start = performance.now();
    const checked = this.#checked;
    const { resources } = this.domain.resourceSet;
    for (const each of resources) if (each === resources.at(0) || each.isModified) checked.add(each);
    const ofFiles = resources.flatMap((resource) =>
      [...resource.errors, ...(checked.has(resource) ? resource.warnings : [])].map((problem) => ({
        severity: problem.severity,
        message: describeProblem(problem),
        object: resource,
      })),
    );
    const ofObjects = this.#validate().filter(({ object }) => !isEObject(object) || checked.has(object.eResource()));
    this.violations = [...this.#faults, ...ofFiles, ...ofObjects];
    this.#cost = performance.now() - start;
    for (const listener of this.#listeners) listener();
  }

  #validate(): ModelProblem[] {
    try {
      const constraints = this.documents.flatMap(({ invariants }) => invariants);
      this.#validator ??= new LiveValidator(this.domain.resourceSet, constraints, { builtIn: true });
      return [...this.#validator.violations];
    } catch (error) {
      this.#validator?.dispose();
      this.#validator = null;
      return [unplaced(`The model cannot be checked. ${describeError(error)}`)];
    }
  }
}

function unplaced(message: string): ModelProblem {
  return { severity: 'error', message, object: null };
}
