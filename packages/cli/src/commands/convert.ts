import type { URI } from '@emfkit/common-util';
import { type Format, IOError, type Problem, type Resource, SaveError } from '@emfkit/ecore';
import type { BinaryOptions } from '@emfkit/ecore-binary';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { ModelOpener } from '../models/model-opener.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { printFinding, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit convert`. */
export interface ConvertFlags extends ModelFlags {
  readonly lenient?: boolean;
  readonly force?: boolean;
  readonly to?: 'xmi' | 'json' | 'binary';
  readonly binaryVersion?: BinaryOptions['version'];
  readonly binaryStyles?: BinaryOptions['styles'];
}

/** Reads one file and writes another, or the same. If it fails, `output` is left unchanged. */
export async function convertFile(
  input: string,
  output: string,
  flags: ConvertFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const print = (problems: readonly Problem[]): void => problems.forEach((each) => printFinding(terminal.err, each));
  const binary = await binaryFormatOf(flags);
  // References to other models are written as they were read, so those need no loading.
  const opener = new ModelOpener({ keepLayout: false, ...flags }, terminal, { files: [input, output], follow: false });
  const { resource, problems, status, hints } = await opener.open(input);

  const hasContent = resource !== null && resource.contents.length > 0;
  const to = uriOfPath(output);
  const format = binary ?? (resource ? formatFor(resource, to, flags.to) : undefined);
  const forgives =
    hasContent && (flags.lenient === true || (flags.keepLayout === true && isWhole(resource, to, format)));
  print(forgives ? problems.map((problem) => ({ ...problem, severity: 'warning' })) : problems);
  for (const hint of hints) terminal.hint(hint);
  if (resource === null) return status;
  if (status !== ExitStatus.fine && !forgives) {
    const canForce = hasContent && hints.length === 0;
    terminal.err.line(`Nothing was written.${canForce ? ' Add --lenient to write what could be read.' : ''}`);
    return status;
  }

  try {
    terminal.progress(`Writing ${output}`, statOf(input)?.size);
    const known = resource.warnings.length;
    await resource.save({ to, format, force: flags.lenient === true || flags.force });
    print(resource.warnings.slice(known));
    return ExitStatus.fine;
  } catch (error) {
    if (!(error instanceof SaveError || error instanceof IOError)) throw error;
    const found = error instanceof SaveError ? error.problems : [problemOf(error)];
    const losses = found.filter(({ code }) => code !== 'incomplete');
    print(losses);
    if (losses.length < found.length) terminal.err.line('Nothing was written. Add --force to write the rest.');
    return error instanceof SaveError ? ExitStatus.inputHasErrors : ExitStatus.wrongCall;
  }
}

/** Whether a file can be written with nothing lost, whatever its errors. */
function isWhole(resource: Resource, to: URI, format: Format | undefined): boolean {
  try {
    return resource.errors.length === 0 || resource.serialize({ to, format }).length > 0;
  } catch (error) {
    if (error instanceof SaveError) return false;
    throw error;
  }
}

/** The binary format, if the flags ask for it. Throws a `UsageError` if they contradict each other. */
async function binaryFormatOf({
  to,
  binaryVersion: version,
  binaryStyles: styles,
}: ConvertFlags): Promise<Format | undefined> {
  if (to !== 'binary' && (version ?? styles))
    throw new UsageError('--binary-version and --binary-styles need --to binary.');
  if (version === '1.0' && styles) throw new UsageError('Only version 1.1 has styles. Leave out --binary-version.');
  return to === 'binary' ? (await import('@emfkit/ecore-binary')).binaryFormat({ version, styles }) : undefined;
}

/**
 * Unless a format is named, a new extension that no format claims means XMI, also for what was read as JSON or binary.
 */
function formatFor({ uri, resourceSet }: Resource, to: URI, named: string | undefined): Format | undefined {
  const formats = resourceSet?.formats ?? [];
  if (named !== undefined) return formats.find(({ name }) => name === named);
  if (to.fileExtension === uri.fileExtension) return undefined;
  const extension = to.fileExtension?.toLowerCase() ?? '';
  return formats.find(({ extensions }) => extensions.includes(extension)) ?? formats.find(({ isDefault }) => isDefault);
}
