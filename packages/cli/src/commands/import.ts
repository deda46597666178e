import { join } from 'node:path';
import { IOError, ResourceSet, SaveError } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { openMetamodels } from '../models/metamodel-files.js';
import { isSchemaPath, statOf, uriOfPath } from '../models/paths.js';
import { printable, printFinding } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit import`. */
export interface ImportFlags extends ModelFlags {
  readonly out: string;
}

/** Writes a file for each package of some schemas, named after it. If they have errors, nothing is written. */
export async function importSchemas(paths: string[], flags: ImportFlags, terminal: Terminal): Promise<ExitStatus> {
  const other = paths.find((path) => !isSchemaPath(path));
  if (other !== undefined) throw new UsageError(printable(`${other} is no XML Schema. Name an .xsd file.`));
  if (statOf(flags.out)?.isDirectory() === false)
    throw new UsageError(printable(`--out ${flags.out}: this is not a folder.`));
  const opened = await openMetamodels(paths, flags, terminal, { locations: false });
  if (typeof opened === 'number') return opened;

  const set = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  const files = opened.packages.map((ePackage) => {
    const path = join(flags.out, `${ePackage.name}.ecore`);
    const resource = set.createResource(uriOfPath(path));
    resource.contents.add(ePackage);
    return { path, resource };
  });
  try {
    // All are made before any is written.
    const contents = files.map(({ resource }) => resource.serialize());
    for (const [i, { path, resource }] of files.entries()) {
      const done = statOf(path) ? 'updated' : 'created';
      await fileSystem.write(resource.uri, contents[i], {});
      terminal.out.line(`${done} ${printable(path)}`);
    }
    return ExitStatus.fine;
  } catch (error) {
    if (error instanceof IOError) throw new UsageError(printable(`--out ${flags.out}: ${error.message}`));
    if (!(error instanceof SaveError)) throw error;
    for (const problem of error.problems) printFinding(terminal.err, problem);
    return ExitStatus.inputHasErrors;
  }
}
