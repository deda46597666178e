import { join, relative, sep } from 'node:path';
import { type Resource, type URIHandler, validate } from '@emfkit/ecore';
import { ocl } from '@emfkit/ocl';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { ModelOpener, type OpenedFile, problemsOf, statusOf } from '../models/model-opener.js';
import { statOf } from '../models/paths.js';
import { RuleFiles, type Rules } from '../models/rule-files.js';
import { type Finding, findingOf } from '../output/findings.js';
import { jsonReport, textReport } from '../output/reports.js';
import { sarifReport } from '../output/sarif.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit validate`. */
export interface ValidateFlags extends ModelFlags, OclFlags {
  readonly format: keyof typeof REPORTS;
  readonly lenient?: boolean;
  readonly watch?: boolean;
}

const REPORTS = { text: textReport, json: jsonReport, sarif: sarifReport };

/** Checks every file, and every model of each folder, even if earlier ones have errors. */
export async function validateFiles(
  paths: string[],
  flags: ValidateFlags,
  terminal: Terminal,
  handler?: URIHandler,
): Promise<ExitStatus> {
  const opener = new ModelOpener(flags, terminal, { files: paths, locations: true, delegates: [ocl], handler });
  const ruleFiles = new RuleFiles(flags);
  const report = REPORTS[flags.format](terminal.out);
  const hints = new Set<string>();
  let status: ExitStatus = ExitStatus.fine;

  /** What is missing from a file with errors would show up again as broken constraints. */
  const isCheckable = (file: OpenedFile): file is OpenedFile & { resource: Resource } =>
    file.resource !== null && (file.status === ExitStatus.fine || flags.lenient === true);

  function check(file: OpenedFile, path: string, rules: Rules | null): void {
    const { uri, resource, project } = file;
    const findings: Finding[] = [...file.problems];
    if (rules !== null && isCheckable(file)) {
      terminal.progress(`Checking ${path}`, statOf(path)?.size);
      const options = { constraints: rules.documents.flatMap(({ invariants }) => invariants) };
      if (rules.documents.length > 0 && options.constraints.length === 0)
        hints.add('The rules of --ocl have no invariant.');
      findings.push(...rules.problems);
      for (const diagnostic of project?.validate(file.resource, options) ?? validate(file.resource, options))
        findings.push(findingOf(diagnostic, file.resource));
    }
    report.add({ uri, objects: resource === null ? 0 : countObjects(resource), findings });
    for (const hint of file.hints) hints.add(hint);
    status = Math.max(status, file.status, statusOf(findings)) as ExitStatus;
  }

  /** All files are loaded first, so that the rules are read once, and with all metamodels. */
  async function checkFolder(folder: string): Promise<void> {
    const project = await opener.project(flags.project ?? folder);
    await project.findFiles();
    const root = project.root.toFilePath() ?? '';
    const files = new Map<string, OpenedFile>();
    for (const path of project.files.map((each) => join(root, each)).filter((each) => isWithin(each, folder))) {
      const file = await opener.openIn(project, path);
      const problems = file.resource === null ? file.problems : problemsOf(file.resource);
      files.set(path, { ...file, problems, status: statusOf(problems) });
    }
    const [first] = [...files.values()].flatMap(({ resource }) => resource ?? []);
    const rules = first && (await ruleFiles.readFor(first, project));
    const problems = [...project.problems, ...(rules?.problems ?? [])];
    report.addOthers(problems);
    status = Math.max(status, statusOf(problems)) as ExitStatus;
    if (files.size === 0) hints.add(`There is no model in ${folder}.`);
    for (const [path, file] of files) check(file, path, rules ? { ...rules, problems: [] } : null);
  }

  for (const path of new Set(paths)) {
    if (statOf(path)?.isDirectory()) {
      await checkFolder(path);
    } else {
      const file = await opener.open(path);
      check(file, path, isCheckable(file) ? await ruleFiles.readFor(file.resource, file.project) : null);
    }
  }

  report.finish();
  for (const hint of hints) terminal.hint(hint);
  return status;
}

function isWithin(path: string, folder: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..';
}

function countObjects(resource: Resource): number {
  let count = 0;
  for (const object of resource.allContents()) if (!object.eIsProxy()) count++;
  return count;
}
