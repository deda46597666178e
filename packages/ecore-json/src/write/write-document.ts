import { type EObject, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import { CONTENTS, itemsOf, stateOf } from '@emfkit/ecore/internal/storage';
import { runNested } from '../document/nesting.js';
import { type FileDetails, type JSONOptions, settingsOf } from '../document/options.js';
import { Printer } from '../text/printer.js';
import { ObjectWriter } from './object-writer.js';
import { Target } from './target.js';

/** Writes a resource. Throws a `SaveError` with all that the file could not hold. */
export function writeDocument(resource: Resource, context: WriteContext, options: JSONOptions): Uint8Array {
  const details = context.details as FileDetails | undefined;
  const printer = new Printer(options.lineDelimiter ?? details?.lineDelimiter ?? '\n');
  const target = new Target(resource, context.uri, settingsOf(options), printer, details?.locations);
  const roots = (itemsOf(stateOf(resource).get(CONTENTS)) as EObject[]).map(stateOf);
  runNested(new ObjectWriter(target, { timeZone: context.timeZone }).roots(roots));
  if (target.problems.length > 0) throw new SaveError(target.problems);
  return printer.finish();
}
