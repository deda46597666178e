import { type Resource, type URIHandler, validate } from '@emfkit/ecore';
import { ocl } from '@emfkit/ocl';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { ModelOpener } from '../models/model-opener.js';
import { statOf } from '../models/paths.js';
import { RuleFiles } from '../models/rule-files.js';
import { type Finding, findingOf } from '../output/findings.js';
import { jsonReport, textReport } from '../output/reports.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit validate`. */
export interface ValidateFlags extends ModelFlags, OclFlags {
  readonly format: 'text' | 'json';
  readonly lenient?: boolean;
  readonly watch?: boolean;
}

/** Checks every file, whatever came of those before it. */
export async function validateFiles(
  paths: string[],
  flags: ValidateFlags,
  terminal: Terminal,
  handler?: URIHandler,
): Promise<ExitStatus> {
  const opener = new ModelOpener(flags, terminal, { files: paths, locations: true, delegates: [ocl], handler });
  const rules = new RuleFiles(flags);
  const report = (flags.format === 'json' ? jsonReport : textReport)(terminal.out);
  const hints = new Set<string>();
  let status: ExitStatus = ExitStatus.fine;

  for (const path of new Set(paths)) {
    const file = await opener.open(path);
    const { uri, resource } = file;
    const findings: Finding[] = [...file.problems];
    // What is missing from a file with errors would show up again as broken constraints.
    if (resource !== null && (file.status === ExitStatus.fine || flags.lenient)) {
      terminal.progress(`Checking ${path}`, statOf(path)?.size);
      const { documents, problems } = await rules.readFor(resource);
      const constraints = documents.flatMap(({ invariants }) => invariants);
      findings.push(...problems);
      if (documents.length > 0 && constraints.length === 0) hints.add('The rules of --ocl have no invariant.');
      for (const diagnostic of validate(resource, { constraints })) findings.push(findingOf(diagnostic, resource));
    }
    report.add({ uri, objects: resource === null ? 0 : countObjects(resource), findings });
    for (const hint of file.hints) hints.add(hint);
    if (file.status > status) status = file.status;
    if (findings.some(({ severity }) => severity === 'error')) status ||= ExitStatus.inputHasErrors;
  }

  report.finish();
  for (const hint of hints) terminal.hint(hint);
  return status;
}

function countObjects(resource: Resource): number {
  let count = 0;
  for (const object of resource.allContents()) if (!object.eIsProxy()) count++;
  return count;
}
