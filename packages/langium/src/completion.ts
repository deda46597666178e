import type { DynamicEObject } from '@emfkit/ecore';
import { nameOfObject } from '@emfkit/edit/internal';
import type { AstNodeDescription, GrammarAST, ReferenceInfo, Stream } from 'langium';
import {
  type CompletionAcceptor,
  type CompletionContext,
  type CompletionValueItem,
  DefaultCompletionProvider,
  type LangiumServices,
  type NextFeature,
} from 'langium/lsp';
import { type Directory, OutOfReach } from './directory.js';
import type { ScopeFinder } from './linker.js';

/** How many objects one request offers. The list is marked as incomplete, so an editor asks again as the user types. */
const MOST = 100;
/** `CompletionItemKind.Reference` of the protocol. */
const REFERENCE = 18;

/** Offers the objects whose names start with what has been typed, in addition to the language's own candidates. */
export class ModelCompletionProvider extends DefaultCompletionProvider {
  /** The cross-reference that Langium has last asked for candidates. */
  #asked: ReferenceInfo | undefined;

  constructor(
    services: LangiumServices,
    private readonly directory: Directory,
    private readonly scopeFor: ScopeFinder,
    private readonly spell: (name: string) => string,
    private readonly describe: (object: DynamicEObject) => string,
  ) {
    super(services);
  }

  protected override getReferenceCandidates(
    info: ReferenceInfo,
    context: CompletionContext,
  ): Stream<AstNodeDescription> {
    this.#asked = info;
    return super.getReferenceCandidates(info, context);
  }

  protected override async completionForCrossReference(
    context: CompletionContext,
    next: NextFeature<GrammarAST.CrossReference>,
    accept: CompletionAcceptor,
  ): Promise<void> {
    this.#asked = undefined;
    const own = super.completionForCrossReference(context, next, accept);
    const asked = this.#asked as ReferenceInfo | undefined;
    await own;
    if (asked === undefined) return;
    const { directory } = this;
    const { textDocument, tokenOffset, tokenEndOffset, offset } = context;
    const text = textDocument.getText();
    const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
    // A quote that is not closed yet starts no token.
    const open = /^(?:[^"]|"(?:\\.|[^"\\])*")*("(?:\\.|[^"\\])*)$/.exec(line)?.[1];
    const from = open?.length === offset - tokenOffset + 1 ? tokenOffset - 1 : tokenOffset;
    const typed = text.slice(from, offset);
    const isQuoted = /^["']/.test(typed);
    // An editor adds the closing quote by itself, and that is replaced too.
    const to = isQuoted && from === tokenOffset ? Math.max(offset, tokenEndOffset) : offset;
    const range = { start: textDocument.positionAt(from), end: textDocument.positionAt(to) };
    const itemFor = (object: DynamicEObject): CompletionValueItem => {
      const label = nameOfObject(object) as string;
      return {
        label,
        kind: REFERENCE,
        detail: object.eClass().name,
        documentation: { kind: 'markdown', value: this.describe(object) },
        filterText: isQuoted ? typed[0] + label : label,
        textEdit: { range, newText: this.spell(label) },
      };
    };
    try {
      const scope = await directory.read(() => this.scopeFor(asked));
      const objects = scope ? await directory.startingWith(scope, typed.slice(isQuoted ? 1 : 0), MOST) : [];
      for (const item of await directory.read(() => objects.map(itemFor))) accept(context, item);
    } catch (error) {
      // The language's own candidates are still of use.
      if (!(error instanceof OutOfReach)) throw error;
    }
  }
}
