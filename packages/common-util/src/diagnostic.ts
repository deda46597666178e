/** How bad a finding is, in rising order. `cancel` means that the check was stopped before its end. */
export type Severity = 'info' | 'warning' | 'error' | 'cancel';

/** A finding, as a plain value. Where there is nothing to report, there is no diagnostic. */
export interface Diagnostic {
  /** Anything from `error` up means that what was checked is not valid. */
  readonly severity: Severity;
  /** What kind of finding this is. Test this in programs, since the message may be reworded. */
  readonly code: string;
  /** For people to read. */
  readonly message: string;
  /** The findings that led to this one. */
  readonly causes?: readonly Diagnostic[];
}

const RANKS: Readonly<Record<Severity, number>> = { info: 0, warning: 1, error: 2, cancel: 3 };

/** Negative if `a` is milder than `b`, positive if it is worse, and 0 if they are the same. */
export function compareSeverity(a: Severity, b: Severity): number {
  return RANKS[a] - RANKS[b];
}

/** The worst severity among `diagnostics`, or `undefined` if there are none. Their causes are not looked at. */
export function worstSeverity(diagnostics: Iterable<Diagnostic>): Severity | undefined {
  let worst: Severity | undefined;
  for (const { severity } of diagnostics) {
    if (worst === undefined || compareSeverity(severity, worst) > 0) worst = severity;
  }
  return worst;
}
