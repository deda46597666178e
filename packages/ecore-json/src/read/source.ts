import type { URI } from '@emfkit/common-util';
import type { ReadContext, Resource } from '@emfkit/ecore';
import { DocumentBuilder, ProblemLog } from '@emfkit/ecore/internal/formats';
import { type Slot, slotLabel, type State } from '@emfkit/ecore/internal/storage';
import type { Settings } from '../document/options.js';
import { Shapes } from '../document/shapes.js';
import type { Node, SyntaxTree } from '../text/syntax-tree.js';

/** Facts that a reading may discover too late. The file is then read again, with these facts known from the start. */
export interface Lessons {
  /** The metamodels that types name by their location, spelled as the file has them. */
  readonly metamodels: Set<string>;
  /** The ids that look like URIs, as they have a `#`. */
  readonly oddIDs: Set<string>;
}

/** One reading of a file, as all parts of the reader share it. */
export class Source {
  readonly roots: State[] = [];
  /** The metamodels that types name by their files. */
  readonly locations = new WeakMap<Resource, URI>();
  readonly builder: DocumentBuilder;
  readonly log: ProblemLog;
  readonly shapes: Shapes;

  constructor(
    readonly tree: SyntaxTree,
    readonly context: ReadContext,
    readonly settings: Settings,
    readonly lessons: Lessons,
  ) {
    this.builder = new DocumentBuilder(context, tree.file);
    this.log = new ProblemLog(context.uri, tree.file.text, settings.maxErrors);
    this.shapes = new Shapes(settings);
  }

  /** The value of an object's member of that name, or -1. */
  member(object: Node, name: string): Node {
    const { tree } = this;
    for (let key = tree.first(object), end = tree.after(object); key < end; key = tree.nextName(key))
      if (tree.isName(key, name)) return tree.valueOf(key);
    return -1;
  }

  error(code: string, message: string, node: Node): void {
    this.log.error(code, message, this.tree.start(node));
  }

  illegal(state: State, slot: Slot, reason: string, node: Node): void {
    this.error('illegalValue', `illegal value for ${slotLabel(state, slot)}: ${reason}`, node);
  }

  /** Reports a value of the wrong JSON kind. */
  expected(state: State, slot: Slot, what: string, node: Node): void {
    this.illegal(state, slot, `expected ${what}, but found ${this.tree.describe(node)}`, node);
  }
}
