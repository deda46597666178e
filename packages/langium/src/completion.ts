import type { DynamicEObject } from '@emfkit/ecore';
import { nameOfObject } from '@emfkit/edit/internal';
import type { AstNodeDescription, GrammarAST, ReferenceInfo, Stream } from 'langium';
import {
  type CompletionAcceptor,
  type CompletionContext,
  DefaultCompletionProvider,
  type LangiumServices,
  type NextFeature,
} from 'langium/lsp';
import type { Directory } from './directory.js';
import type { ScopeFinder } from './linker.js';

/** How many objects one request offers. The list is marked as incomplete, so an editor asks again as the user types. */
const MOST = 100;
/** `CompletionItemKind.Reference` of the protocol. */
const REFERENCE = 18;

/** Offers the objects whose names start with what has been typed, beside the language's own candidates. */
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
    const scope = this.#asked && this.scopeFor(this.#asked);
    await own;
    if (scope === undefined) return;
    const { textDocument, tokenOffset, tokenEndOffset, offset } = context;
    const typed = textDocument.getText().slice(tokenOffset, offset);
    const isQuoted = /^["']/.test(typed);
    // An editor adds the closing quote by itself, and that is replaced too.
    const range = {
      start: textDocument.positionAt(tokenOffset),
      end: textDocument.positionAt(isQuoted ? Math.max(offset, tokenEndOffset) : offset),
    };
    for (const object of await this.directory.startingWith(scope, typed.slice(isQuoted ? 1 : 0), MOST)) {
      const label = nameOfObject(object) as string;
      accept(context, {
        label,
        kind: REFERENCE,
        detail: object.eClass().name,
        documentation: { kind: 'markdown', value: this.describe(object) },
        filterText: isQuoted ? typed[0] + label : label,
        textEdit: { range, newText: this.spell(label) },
      });
    }
  }
}
