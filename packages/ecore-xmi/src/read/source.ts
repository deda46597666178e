import type { ResourceSet } from '@emfkit/ecore';
import type { URI } from '@emfkit/common-util';
import type { DocumentBuilder, ProblemLog } from '@emfkit/ecore/internal/formats';
import type { Conventions } from '../document/conventions.js';
import type { XMIOptions } from '../document/options.js';
import type { Original } from '../document/original.js';
import type { NamespaceScope } from '../xml/namespaces.js';
import type { Tokenizer } from '../xml/tokenizer.js';

/** The file that is being read, as all parts of the reader share it. */
export interface Source {
  readonly uri: URI;
  readonly set: ResourceSet;
  readonly options: XMIOptions;
  readonly xml: Tokenizer;
  readonly scope: NamespaceScope;
  readonly log: ProblemLog;
  readonly builder: DocumentBuilder;
  readonly conventions: Conventions;
  /** Where to note the layout, if that is to be kept. */
  readonly original: Original | null;
}
