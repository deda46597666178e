import type { URI } from '@emfkit/common-util';
import { groupBy } from '@emfkit/ecore/internal';
import { type Finding, printFinding, reworded } from './findings.js';
import type { Channel } from './terminal.js';

/** The outcome of checking one file. */
interface CheckedFile {
  readonly uri: URI;
  readonly objects: number;
  readonly findings: readonly Finding[];
}

/** A way to print the outcome of checking files. */
export interface Report {
  add(file: CheckedFile): void;
  /** Adds the findings of files that are not models, such as the settings of a project. */
  addOthers(findings: readonly Finding[]): void;
  finish(): void;
}

/** Prints the findings as they come, and a summary. */
export function textReport(out: Channel): Report {
  const totals = { files: 0, objects: 0, error: 0, warning: 0, info: 0 };
  // The errors of a metamodel come with each file that was opened with it.
  const printed = new WeakSet<Finding>();
  const print = (findings: readonly Finding[]): void => {
    for (const finding of findings.filter((each) => !printed.has(each))) {
      printed.add(finding);
      totals[finding.severity]++;
      printFinding(out, finding);
    }
  };
  return {
    add({ objects, findings }) {
      totals.files++;
      totals.objects += objects;
      print(findings);
    },
    addOthers: print,
    finish() {
      const found = (['error', 'warning'] as const)
        .filter((severity) => totals[severity] > 0)
        .map((severity) => out.paint(severity, counted(totals[severity], severity)));
      const outcome = found.join(' and ') || out.paint('success', 'No problems');
      out.line(`${outcome} in ${counted(totals.files, 'file')} (${counted(totals.objects, 'object')}).`);
    },
  };
}

/** Prints one JSON document at the end. */
export function jsonReport(out: Channel): Report {
  const files: unknown[] = [];
  return {
    add({ uri, objects, findings }) {
      const diagnostics = findings.map((finding) => ({
        severity: finding.severity,
        code: finding.code,
        message: reworded(finding.message),
        object: finding.object ?? null,
        line: finding.line || null,
        column: finding.column || null,
        uri: finding.uri.equals(uri) ? undefined : finding.uri.toString(),
      }));
      files.push({ uri: uri.toString(), objects, diagnostics });
    },
    addOthers(findings) {
      for (const all of groupBy(findings, ({ uri }) => uri.toString()).values())
        this.add({ uri: all[0].uri, objects: 0, findings: all });
    },
    finish: () => out.line(JSON.stringify({ files }, null, 2)),
  };
}

/** A number with its noun, in the plural where it has to be. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
