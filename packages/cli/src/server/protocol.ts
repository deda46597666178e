/**
 * What the server and its page say to each other. Every request has the token in its query.
 *
 * | Request | Answer |
 * | --- | --- |
 * | `GET /session` | The `Session` |
 * | `POST /locate`, with an array of URIs | A `Whereabouts` for each |
 * | `GET /file?uri=` | The bytes, and their version as `ETag` |
 * | `PUT /file?uri=`, with the version to replace as `If-Match` | The new version as `ETag` |
 * | `GET /events` | An event with the URI of each file that changes |
 */
import type { FormatOptions } from '../models/format-options.js';

/** A model or metamodel that the page loads. */
export interface ModelFile {
  /** As the model names it, before any mapping. */
  readonly uri: string;
  readonly readOnly: boolean;
}

/** The part of a project that the page needs. It opens that as the command did. */
export interface ProjectFiles {
  readonly root: string;
  readonly plugins: readonly string[];
  readonly maps: Readonly<Record<string, string>>;
  readonly metamodels: readonly string[];
  /** The files that are no models, and are only read: jars, and those that name plug-ins or hold settings. */
  readonly others: readonly string[];
}

/** What the page needs in order to load the model as the command did. */
export interface Session extends FormatOptions {
  /** The URI of the file on the command line. */
  readonly main: string;
  /** In the order in which to load them. */
  readonly models: readonly ModelFile[];
  /** The URIs of the OCL documents that the command names. */
  readonly rules: readonly string[];
  /** Those, and the URIs of the documents that they import. */
  readonly documents: readonly string[];
  /** Where the file was opened in a project. */
  readonly project?: ProjectFiles;
  readonly lenient: boolean;
  readonly maxFileSize: number;
  readonly timeZone?: string;
  readonly budget?: number;
}

/** Where a URI leads after the mappings, and what the page may do with the file there. */
export interface Whereabouts {
  readonly uri: string;
  readonly access: 'none' | 'read' | 'write';
}

/**
 * The header that has the code of an `IOError`, whose reason is then the body. The status is 200, because a missing file
 * is an answer, and browsers log any other as a fault of the page.
 */
export const FAILURE_HEADER = 'Emfkit-Failure';

/** The version of a file that does not exist. */
export const NO_VERSION = '"none"';
