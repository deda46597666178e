import type { URI } from '@emfkit/common-util';
import { IOError, type Problem, ResourceSet, type URIHandler } from '@emfkit/ecore';
import { suggestion } from '@emfkit/ecore/internal';
import { endOf } from '@emfkit/ecore/internal/formats';
import { textOf } from './finding/declarations.js';
import { below, problemOf } from './finding/folders.js';

/** What `emfkit.json` may say. Paths are relative to its folder. */
export interface Settings {
  /** Folders and jars that have plug-ins, such as those of an Eclipse installation. */
  readonly plugins?: readonly string[];
  /** Maps URIs to other locations. A key that ends in a slash maps everything below it. */
  readonly maps?: Readonly<Record<string, string>>;
  /** The Complete OCL documents that the project's models are checked against. */
  readonly rules?: readonly string[];
  /** The time zone in which dates are read and written, as for a resource set. */
  readonly timeZone?: string;
  /** The files to leave out of the project, as patterns in the syntax of `.gitignore`. */
  readonly exclude?: readonly string[];
}

/** The name of the file, which also marks the top of a project. */
export const SETTINGS_FILE = 'emfkit.json';
/** The version of the file's format. A file that gives none has the first. */
const VERSION = 1;

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === 'string');
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** For each key: what its value must be, and the test for that. */
const KEYS: Readonly<Record<string, readonly [string, (value: unknown) => boolean] | undefined>> = {
  $schema: ['a text', (value) => typeof value === 'string'],
  version: [`the number ${VERSION}; a higher one needs a newer emfkit`, (value) => value === VERSION],
  plugins: ['a list of paths', isTexts],
  maps: ['an object that maps URIs to paths or URIs', (value) => isRecord(value) && isTexts(Object.values(value))],
  rules: ['a list of paths', isTexts],
  timeZone: ['a name such as Europe/Berlin, or an offset such as +01:00', isTimeZone],
  exclude: ['a list of patterns', isTexts],
};

/** Reads the settings of a project. Invalid settings are reported, and the valid ones still apply. */
export async function readSettings(handler: URIHandler, root: URI, problems: Problem[]): Promise<Settings> {
  const uri = below(root, SETTINGS_FILE);
  const bytes = await handler.read(uri, { maxBytes: 1_000_000 }).catch((error: unknown) => {
    if (!(error instanceof IOError)) throw error;
    if (error.code !== 'notFound') problems.push(problemOf(error));
  });
  if (!bytes) return {};
  const text = textOf(bytes);
  const report = (message: string, offset: number): Settings => {
    const place = endOf(text.slice(0, Math.max(offset, 0)).replace(/\r\n?/g, '\n'));
    problems.push({ severity: 'error', code: 'illegalSettings', message, uri, ...place });
    return {};
  };

  let settings: unknown;
  try {
    settings = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    return report(`the file is not JSON, and is left out: ${message}`, faultIn(text));
  }
  if (!isRecord(settings)) return report('the file must hold an object, and is left out', 0);
  const entries = Object.entries(settings).filter(([key, value]) => {
    const [expected, test] = (Object.hasOwn(KEYS, key) && KEYS[key]) || [];
    const fault = expected
      ? `'${key}' must be ${expected}`
      : `there is no setting '${key}'.${suggestion(key, Object.keys(KEYS))}`;
    return test?.(value) || !report(fault, text.indexOf(JSON.stringify(key)));
  });
  // The settings of a later version may mean something else.
  return 'version' in settings && settings.version !== VERSION ? {} : Object.fromEntries(entries);
}

/**
 * The offset of the first syntax error in a JSON text. Engines word their messages differently, and some give no
 * position.
 */
function faultIn(text: string): number {
  const isStart = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const { message } = error as Error;
      return /end of (JSON|data)|EOF/i.test(message) || Number(/position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let good = 0;
  for (let bad = text.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    if (isStart(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

function isTimeZone(timeZone: unknown): boolean {
  try {
    return typeof timeZone === 'string' && new ResourceSet({ timeZone }).timeZone !== '';
  } catch {
    return false;
  }
}
