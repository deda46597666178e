import { CodegenError, type GeneratedFile, generateTypeScript } from '@emfkit/codegen';
import { type OutputChange, pendingChanges, writeGeneratedFiles } from '@emfkit/codegen/node';
import { IOError, type Resource, validate } from '@emfkit/ecore';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { type MetamodelFiles, openMetamodels } from '../models/metamodel-files.js';
import { isSchemaPath } from '../models/paths.js';
import { findingOf, printable, printFinding } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit generate`. */
export interface GenerateFlags extends ModelFlags {
  readonly out: string;
  readonly check?: boolean;
  readonly lenient?: boolean;
}

const DONE = { create: 'created', update: 'updated', delete: 'deleted' } as const;
const STALE = { create: 'is missing', update: 'is out of date', delete: 'is no longer generated' } as const;

/** Writes the code for some metamodels, or checks that it is there. If they have errors, nothing is written. */
export async function generateFiles(paths: string[], flags: GenerateFlags, terminal: Terminal): Promise<ExitStatus> {
  const opened = await openMetamodels(paths, flags, terminal);
  if (typeof opened === 'number') return opened;
  if (!flags.lenient && !areValid(opened.resources, terminal)) return ExitStatus.inputHasErrors;

  const files = generate(opened, terminal);
  if (files === undefined) return ExitStatus.inputHasErrors;

  const changes = await compareOrWrite(files, flags);
  for (const { kind, path } of changes) {
    if (flags.check)
      terminal.err.line(`${printable(path)}: ${terminal.err.paint('error', 'error')}: The file ${STALE[kind]}.`);
    else terminal.out.line(`${DONE[kind]} ${printable(path)}`);
  }
  if (changes.length === 0) terminal.out.line(`${printable(flags.out)} is up to date.`);
  if (!flags.check || changes.length === 0) return ExitStatus.fine;
  terminal.hint('Run the same call without --check.');
  return ExitStatus.inputHasErrors;
}

function areValid(resources: readonly Resource[], terminal: Terminal): boolean {
  const findings = resources.flatMap((resource) => {
    // A valid schema may give an invalid metamodel, such as one with two IDs in a class, and the user cannot fix that.
    const severity = isSchemaPath(resource.uri.toString()) ? 'warning' : 'error';
    return validate(resource).flatMap((each) =>
      each.severity === 'error' ? findingOf({ ...each, severity }, resource) : [],
    );
  });
  for (const finding of findings) printFinding(terminal.err, finding);
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) terminal.err.line('Nothing was generated. Mend the metamodel, or add --lenient.');
  return errors.length === 0;
}

/** A file that these only refer to is not validated, so its first unresolved reference is reported as a warning. */
function generate({ packages, resources }: MetamodelFiles, terminal: Terminal): GeneratedFile[] | undefined {
  const print = (severity: 'error' | 'warning', { code, message, element }: CodegenError): void => {
    const object = element ?? packages[0];
    printFinding(
      terminal.err,
      findingOf({ severity, code, message, reason: message, object, feature: null, causes: [] }, resources[0]),
    );
  };
  const incomplete = new Set<Resource | null | undefined>();
  try {
    const files = generateTypeScript(packages, {
      onUnresolved(error) {
        if (!incomplete.has(error.element?.eResource())) print('warning', error);
        incomplete.add(error.element?.eResource());
      },
    });
    if (incomplete.size > 0) terminal.hint('What does not resolve is untyped. Use -m or --map to find its file.');
    return files;
  } catch (error) {
    if (!(error instanceof CodegenError)) throw error;
    print('error', error);
    return undefined;
  }
}

async function compareOrWrite(files: readonly GeneratedFile[], { out, check }: GenerateFlags): Promise<OutputChange[]> {
  try {
    return await (check ? pendingChanges : writeGeneratedFiles)(files, out);
  } catch (error) {
    if (error instanceof CodegenError) throw new UsageError(printable(error.message));
    const { code, message, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined && !(error instanceof IOError)) throw error;
    throw new UsageError(printable(`--out ${out}: ${code === 'ENOTDIR' ? 'this is not a folder.' : message}`));
  }
}
