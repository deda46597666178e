import { isAbsolute, relative, sep } from 'node:path';
import type { URI } from '@emfkit/common-util';
import type { EObject, IOError, SourceLocation, ModelDiagnostic, Problem, Resource } from '@emfkit/ecore';
import type { Channel } from './terminal.js';

/** Something to tell about a file, from reading, checking or writing it. Line and column are 0 for the whole file. */
export interface Finding extends Omit<Problem, 'severity'> {
  readonly severity: ModelDiagnostic['severity'];
  /** The URI fragment of the object at fault. */
  readonly object?: string;
}

/** The libraries' messages name their options. These rewrite them to name the command's flags. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/the option extendedMetaData\b/, '--extended-metadata'],
  [/the option keepUnknown\b/, '--keep-unknown'],
  [/the option keepLeadingComments\b/, '--keep-leading-comments'],
  [/\(maxDepth\)$/, '(--max-depth)'],
  [/\(maxErrors\)$/, '(--max-errors)'],
  [/\(maxEntityExpansion\)$/, '(--max-entity-expansion)'],
  [/Raise maxFileSize\.$/, 'Raise --max-file-size.'],
  [/Pass force to accept that\.$/, 'Add --lenient to accept that.'],
  [/Give it code with implement\(\)\.$/, 'A script can give it code with implement().'],
  [/; load its \.ecore file first$/, ''],
  [
    /Load the file that has it, or correct the reference\.$/,
    'Correct the reference, or use -m or --map to find its file.',
  ],
];

/** A message of the libraries in the terms of the command. */
export function reworded(message: string): string {
  return REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);
}

/** A failure to read or write, as a problem of the whole file. */
export function problemOf({ code, uri, reason }: IOError): Problem {
  return { severity: 'error', code, message: reworded(reason), uri, line: 0, column: 0 };
}

/** A diagnostic at the place of its object. One without an element of its own is placed at its container. */
export function findingOf({ severity, code, message, object }: ModelDiagnostic, checked: Resource): Finding {
  const resource = object.eResource() ?? checked;
  let place: SourceLocation | undefined;
  for (let each: EObject | null = object; each !== null && !place; each = each.eContainer()) {
    place = resource.locationOf(each);
  }
  const { line = 0, column = 0 } = place ?? {};
  return { severity, code, message, uri: resource.uri, line, column, object: resource.getURIFragment(object) };
}

/** Prints `file:line:column: severity: message`, always on one line. */
export function printFinding(channel: Channel, { uri, line, column, severity, message }: Finding): void {
  const place = printable(displayName(uri)) + (line > 0 ? `:${line}:${column}` : '');
  channel.line(
    `${channel.paint('place', place)}: ${channel.paint(severity, severity)}: ${printable(reworded(message))}`,
  );
}

/** A file as the user would name it: relative to the working folder if it is within or near that. */
export function displayName(uri: URI): string {
  const path = uri.scheme === 'file' ? uri.toFilePath() : null;
  if (path === null) return uri.toString();
  const way = relative(process.cwd(), path);
  if (way === '') return '.';
  return isAbsolute(way) || (way.startsWith(`..${sep}`) && way.length >= path.length) ? path : way;
}

/** Text from a file must not start a new line or send control codes to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) =>
    char === '\n' ? '\\n' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** One line of JSON. The control characters that `JSON.stringify` leaves are escaped too. */
export function printableJSON(value: unknown): string {
  return JSON.stringify(value).replace(/\p{Cc}/gu, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
}
