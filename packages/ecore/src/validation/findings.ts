import { NotLoadedError } from '../basics/not-loaded-error.js';
import { labelOf } from '../store/labels.js';
import type { State } from '../store/state.js';
import type { ModelDiagnostic } from './diagnostic.js';

type Details = Partial<Pick<ModelDiagnostic, 'severity' | 'feature' | 'causes'>>;

/** Collects the diagnostics of one validation. */
export class Findings {
  readonly diagnostics: ModelDiagnostic[] = [];

  /** Adds an error, unless `details` say otherwise. The message is `reason` after the name of the object. */
  add(state: State, code: string, reason: string, details: Details = {}): void {
    const { severity = 'error', feature = null, causes = [] } = details;
    const message = `${subjectOf(state)}: ${reason}`;
    this.diagnostics.push({ severity, code, message, reason, object: state.object, feature, causes });
  }

  /** Reports that a check threw. A `NotLoadedError` is not a finding, so it is rethrown. */
  addFailure(state: State, code: string, thrown: unknown, feature: Details['feature'] = null): void {
    if (thrown instanceof NotLoadedError) throw thrown;
    const reason = (thrown as Error | null)?.message ?? String(thrown);
    const causes = [{ severity: 'error', code: 'Exception', message: reason } as const];
    this.add(state, code, `${feature ? `'${feature.name}'` : code} could not be checked: ${reason}`, {
      feature,
      causes,
    });
  }
}

/** How many containers a message names at most. */
const CONTEXT = 3;

/** Names an object. If it has no name of its own, or is a member of a classifier, its containers are named too. */
function subjectOf(state: State): string {
  const labels = [labelOf(state)];
  for (let inner = state; inner.container !== null && labels.length <= CONTEXT; inner = inner.container) {
    const isMember = inner.layout.isEcore && inner.container.layout.eClass?.name !== 'EPackage';
    if (!isMember && labels.at(-1) !== inner.layout.eClass.name) break;
    labels.push(labelOf(inner.container));
  }
  return labels.join(' in ');
}
