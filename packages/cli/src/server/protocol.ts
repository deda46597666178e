/**
 * What the server and its page say to each other. Every request has the token in its query.
 *
 * | Request | Answer |
 * | --- | --- |
 * | `GET /session` | The `Session` |
 * | `GET /file?uri=`, with `first=` for only so many bytes | The bytes, and their version as `ETag` |
 * | `PUT /file?uri=`, with the version to replace as `If-Match` | The new version as `ETag` |
 * | `DELETE /file?uri=`, likewise | Nothing |
 * | A WebSocket at `/events?tab=` | A `FileNews` for each file that changes |
 * | `POST /draft?tab=` | The unsaved edits of a tab that has gone, which are this tab's from then on |
 * | `PUT /draft?tab=`, `DELETE /draft?tab=` | Nothing |
 * | `GET /version?side=`, in a merge | The bytes of `base`, `ours` or `theirs` |
 * | `POST /finish?merged=`, in a merge | Nothing, and the command ends |
 *
 * Events come over a WebSocket because a browser has only six connections for all its other requests to one server.
 */
import type { FormatOptions } from '../models/format-options.js';

/** A model or metamodel of the session. */
export interface ModelFile {
  readonly uri: string;
  readonly readOnly: boolean;
  /** In bytes. */
  readonly size: number;
}

/** What the page needs in order to open the project as the command did. */
export interface Session extends FormatOptions {
  /** `folder`: a whole project. `file`: one file, and those that belong to it. `merge`: that, in three versions. */
  readonly kind: 'folder' | 'file' | 'merge';
  /** The URI of the file or folder on the command line. */
  readonly main: string;
  readonly root: string;
  readonly plugins: readonly string[];
  readonly maps: Readonly<Record<string, string>>;
  /** Those that count before all others with their namespaces. */
  readonly metamodels: readonly string[];
  /** For a file, in the order in which to load them. */
  readonly models: readonly ModelFile[];
  /** The files that are no models of the project: OCL, jars, the metamodels of plug-ins, and those that name plug-ins or hold settings. */
  readonly others: readonly string[];
  /** The folders in which any other file is served, if it turns out to be a model. */
  readonly places: readonly string[];
  /** The files of the plug-ins that may be such models. */
  readonly libraries: readonly string[];
  /** The URIs of the OCL documents that the command names. */
  readonly rules: readonly string[];
  readonly maxFileSize: number;
  readonly timeZone?: string;
  readonly budget?: number;
}

/** Whether a URI is that of an OCL document in the session's folder. The page may write those, so that they follow a move. */
export function isRuleDocument({ kind, root }: Session, uri: string): boolean {
  return kind === 'folder' && uri.startsWith(root) && /\.ocl$/i.test(uri);
}

/** Tells that a file may have changed. */
export interface FileNews {
  readonly uri: string;
  /** Whether files may have come or gone, so that the session differs. */
  readonly isOfList: boolean;
}

/**
 * The header that has the code of an `IOError`, whose reason is then the body. The status is 200, because a missing file
 * is an answer, and browsers log any other as a fault of the page.
 */
export const FAILURE_HEADER = 'Emfkit-Failure';

/** The header that says how many more drafts wait for a tab. */
export const DRAFTS_HEADER = 'Emfkit-Drafts';

/** The version of the format in which drafts are stored. */
export const DRAFT_VERSION = 1;

/** Whether a later release wrote a draft. In every version, a draft starts with a line of JSON that has the `version`. */
export function isLaterDraft(bytes: Uint8Array): boolean {
  try {
    const header = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0x0a) + 1));
    return (JSON.parse(header) as { version: number }).version > DRAFT_VERSION;
  } catch {
    return false;
  }
}

/** The version of a file that does not exist. */
export const NO_VERSION = '"none"';
