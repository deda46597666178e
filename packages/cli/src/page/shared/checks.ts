import type { URI } from '@emfkit/common-util';
import { isEObject, type Problem, type Resource } from '@emfkit/ecore';
import { metamodels } from '@emfkit/ecore/internal';
import type { ModelProblem, ProblemSource } from '@emfkit/edit-ui';
import { areFew, counted, loaders, Progress } from '@emfkit/edit-ui/internal';
import type { ConstraintDocument } from '@emfkit/ocl';
import { DocumentLoader } from '@emfkit/ocl/internal';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { describeError, describeProblem, fileNameOf } from './names.js';

/** What to check. */
export interface CheckSettings {
  /** The OCL documents. */
  readonly rules: () => readonly URI[];
  /** Gives the text of one, where the resource set cannot read it. */
  readonly read?: (uri: URI) => Promise<Uint8Array | undefined>;
  readonly budget?: number;
  /** Whether the problems of a file are listed although it was not edited. */
  readonly isChecked: (resource: Resource) => boolean;
  /** What is wrong with the project itself. */
  readonly problems?: () => readonly Problem[];
}

/** A check that took more milliseconds than this shows progress the next time. */
const NOTICEABLE = 50;
/** So does one that follows more changes than this. */
const MANY_CHANGES = 500;

/** The problems of the files that are open or edited: from reading, from Ecore's constraints, and from OCL. */
export class Checks implements ProblemSource {
  violations: readonly ModelProblem[] = [];
  /** The OCL documents that have no faults. */
  documents: readonly ConstraintDocument[] = [];
  /** What is not checked within the files that are, as a sentence. Empty if all is. */
  gaps = '';
  readonly #listeners = new Set<() => void>();
  readonly #checked = new Set<Resource | null>();
  readonly #ruleFiles = new Set<string>();
  #faults: readonly ModelProblem[] = [];
  #validator: LiveValidator | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How long the last check took. */
  #cost = 0;
  /** How many changes there have been since. */
  #changes = 0;
  #readings = 0;
  /** The `#extent` at the last check. */
  #known = '';

  constructor(
    private readonly domain: TransactionalEditingDomain,
    private readonly settings: CheckSettings,
  ) {
    let { version } = metamodels;
    // A lazy load is no edit, but brings objects to check.
    if (loaders.has(domain)) domain.resourceSet.observe(({ isTouch }) => isTouch && this.schedule());
    domain.addResourceSetListener({
      resourceSetChanged: ({ notifications }) => {
        // One notification may add or remove any number of objects, with all that they contain.
        for (const { oldValue, newValue } of notifications)
          if (this.#changes <= MANY_CHANGES)
            this.#changes += areFew([oldValue, newValue].flat().filter(isEObject)) ? 1 : Infinity;
        // Rules are compiled against the metamodels, so they are read again when those differ.
        if (version !== (version = metamodels.version) && settings.rules().length > 0) void this.readRules();
        else this.schedule();
      },
    });
  }

  observe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Whether the problems of a file are among those that are listed. */
  covers(resource: Resource | null): boolean {
    return resource !== null && this.#checked.has(resource);
  }

  /** Whether the rules were read from a file, or import it. */
  dependsOn(uri: URI): boolean {
    return this.#ruleFiles.has(uri.toString());
  }

  /** Reads the OCL documents, against the metamodels as they are now. */
  async readRules(): Promise<void> {
    const { rules, budget } = this.settings;
    const reading = ++this.#readings;
    const models = this.domain.resourceSet;
    const prepare = (uri: URI): Promise<Uint8Array | undefined> | undefined => {
      this.#ruleFiles.add(models.uriMap.normalize(uri).toString());
      return this.settings.read?.(uri);
    };
    const loader = new DocumentLoader(models, { budget, nameOf: fileNameOf, prepare });
    const messages = new Set<string>();
    for (const uri of rules())
      await loader.add(uri).catch((error: unknown) => messages.add(`${fileNameOf(uri)}: ${describeError(error)}`));
    const readings = await loader.read().catch((error: unknown) => (messages.add(describeError(error)), []));
    for (const error of readings.flatMap(({ errors }) => errors)) messages.add(describeError(error));
    const [documents, faults] = [readings.flatMap(({ document }) => document ?? []), [...messages].map(unplaced)];
    if (reading !== this.#readings) return;
    this.#validator?.dispose();
    [this.documents, this.#faults, this.#validator] = [documents, faults, null];
    this.schedule();
  }

  /** An edit of a large metamodel costs a full check, which then waits for a pause in the editing. */
  schedule(): void {
    clearTimeout(this.#timer);
    const check = (): void => this.#check();
    const mayBeLong =
      this.#validator === null ||
      this.#cost > NOTICEABLE ||
      this.#changes > MANY_CHANGES ||
      this.#known !== this.#extent;
    this.#timer = setTimeout(
      () => (mayBeLong ? void Progress.of(this.domain).ifLarge('Checking', check) : check()),
      Math.min(2 * this.#cost, 1000),
    );
  }

  /** It differs once a file has come or a metamodel has changed, either of which can cost a full check. */
  get #extent(): string {
    return `${this.domain.resourceSet.resources.length} ${metamodels.version}`;
  }

  #check(): void {
    [this.#known, this.#changes] = [this.#extent, 0];
    const start = performance.now();
    const checked = this.#checked;
    const { resources } = this.domain.resourceSet;
    for (const each of resources) if (each.isModified || this.settings.isChecked(each)) checked.add(each);
    const ofFiles = resources.flatMap((resource) =>
      [...resource.errors, ...(checked.has(resource) ? resource.warnings : [])].map((problem) => ({
        severity: problem.severity,
        message: describeProblem(problem),
        object: resource,
      })),
    );
    const ofObjects = this.#validate().filter(({ object }) => !isEObject(object) || checked.has(object.eResource()));
    this.violations = [...this.#faults, ...(this.settings.problems?.() ?? []).map(ofProject), ...ofFiles, ...ofObjects];
    const waiting = this.#validator?.unchecked().filter((object) => checked.has(object.eResource())).length ?? 0;
    this.gaps =
      waiting === 0
        ? ''
        : `Only loaded objects are checked, and ${counted(waiting, 'of those needs', 'of those need')} more to be checked in full.`;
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

function ofProject(problem: Problem): ModelProblem {
  const message = problem.line > 0 ? describeProblem(problem) : `${fileNameOf(problem.uri)}: ${problem.message}`;
  return { severity: problem.severity, message, object: null };
}

function unplaced(message: string): ModelProblem {
  return { severity: 'error', message, object: null };
}
