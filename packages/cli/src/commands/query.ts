import { type EObject, ModelError, type Resource } from '@emfkit/ecore';
import { compile, invalid, ocl, OclError } from '@emfkit/ocl';
import { bodyOfQuery, evaluatorOfBody } from '@emfkit/ocl/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { ModelOpener } from '../models/model-opener.js';
import { RuleFiles } from '../models/rule-files.js';
import { printable, printFinding } from '../output/findings.js';
import { jsonOf, linesOf } from '../output/results.js';
import type { Channel, Terminal } from '../output/terminal.js';

/** The flags of `emfkit query`. */
export interface QueryFlags extends ModelFlags, OclFlags {
  readonly format: 'text' | 'json';
  readonly self?: string;
}

/** Prints the value of an expression. An `invalid` one counts as an error. */
export async function queryFile(
  path: string,
  text: string,
  flags: QueryFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const rules = new RuleFiles(flags);
  const opener = new ModelOpener(flags, terminal, { files: [path], delegates: [ocl] });
  const { resource, problems, status, hints, project } = await opener.open(path);
  for (const problem of problems) printFinding(terminal.err, problem);
  for (const hint of hints) terminal.hint(hint);
  if (resource === null || status !== ExitStatus.fine) return status;
  const { documents, problems: faults } = await rules.readFor(resource, project);
  for (const fault of faults) printFinding(terminal.err, fault);
  if (faults.length > 0) return ExitStatus.inputHasErrors;

  const self = selfIn(resource, path, flags.self);
  try {
    const packages = resource.resourceSet?.packages;
    const query = compile(text, { context: self.eClass(), packages, definitions: documents.at(0) });
    const value = evaluatorOfBody(bodyOfQuery(query))([self], { budget: flags.budget });
    if (value === invalid) {
      complain(terminal.err, 'The result is invalid. It may navigate from null, divide by zero or index out of range.');
      return ExitStatus.inputHasErrors;
    }
    for (const line of flags.format === 'json' ? [jsonOf(value, resource)] : linesOf(value, resource))
      terminal.out.line(line);
    return ExitStatus.fine;
  } catch (error) {
    if (error instanceof ModelError && error.code === 'notImplemented')
      complain(terminal.err, error.message.replace(/ Give it.*/, ''));
    else if (error instanceof OclError) explain(terminal.err, error, text);
    else if (error instanceof RangeError) complain(terminal.err, 'The result is too large or too deep to print.');
    else throw error;
    return ExitStatus.inputHasErrors;
  }
}

function selfIn(resource: Resource, path: string, fragment: string | undefined): EObject {
  const self = fragment === undefined ? resource.contents.at(0) : resource.getEObject(fragment);
  if (self) return self;
  throw new UsageError(
    fragment === undefined ? `${path} holds no object.` : `--self ${fragment}: ${path} has no such object.`,
  );
}

function complain(channel: Channel, message: string, place = ''): void {
  channel.line(`${place}${channel.paint('error', 'error')}: ${printable(message)}`);
}

/** A fault in the expression itself is underlined there. */
function explain(channel: Channel, { sourceName, line, column, reason, text }: OclError, expression: string): void {
  complain(channel, reason, `${printable(sourceName ?? 'expression')}:${line}:${column}: `);
  if (sourceName !== null) return;
  const shown = expression.split(/\r\n?|\n/)[line - 1].replace(/\p{Cc}/gu, ' ');
  channel.line(`  ${shown}`);
  channel.line(
    `  ${' '.repeat(column - 1)}${'^'.repeat(Math.max(1, Math.min(text.length, shown.length - column + 1)))}`,
  );
}
