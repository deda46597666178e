import type { DynamicEObject, EClass, EObject, ResourceSet } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { Session } from '@emfkit/repository';
import { AstUtils, GrammarAST, type LangiumCoreServices, type Module, type ReferenceInfo } from 'langium';
import type { LangiumServices, PartialLangiumServices } from 'langium/lsp';
import { ModelCompletionProvider } from './completion.js';
import { directoryOf, type ModelScope } from './directory.js';
import { ModelHoverProvider, summaryOf } from './hover.js';
import { ModelLinker, type ScopeFinder } from './linker.js';

/** What the cross-references of a language lead to. */
export interface ModelReferencesOptions {
  /** A session, whose whole branch is searched on the server, or a resource set. */
  readonly models: Session | ResourceSet;
  /**
   * For each type name of the grammar: the class that its cross-references lead to, or a function that gives the scope
   * for each. An object is named by its label, which is its attribute `name`, or else its first string attribute.
   */
  readonly types: Readonly<Record<string, EClass<EObject> | ((info: ReferenceInfo) => ModelScope)>>;
  /**
   * How a completion writes a name. By default an identifier stays as it is, and a keyword or any other name gets
   * double quotes.
   */
  readonly spell?: (name: string) => string;
  /** The Markdown of an object's hover. By default it has its class and its attributes. */
  readonly describe?: (object: DynamicEObject) => string;
  /** Aborting it stops observing the models. */
  readonly signal?: AbortSignal;
}

/**
 * The Langium module that makes cross-references lead to model objects, with completion, hover, and errors that follow
 * changes of the models. It replaces the linker, the completion provider and the hover provider.
 */
export function modelReferences(options: ModelReferencesOptions): Module<LangiumServices, PartialLangiumServices> {
  checkOptions('modelReferences', options, {
    models: 'object',
    types: 'object',
    spell: 'function',
    describe: 'function',
    signal: 'object',
  });
  const { models, types, spell, describe = summaryOf, signal } = options;
  const directory = directoryOf(models);
  const finderFor = ({ shared: { AstReflection: reflection } }: LangiumCoreServices): ScopeFinder => {
    const unknown = Object.keys(types).find((name) => !reflection.getAllTypes().includes(name));
    if (unknown !== undefined)
      throw new TypeError(`The grammar has no type '${unknown}'. Declare it: interface ${unknown} { name: string }`);
    return (info) => {
      const name = reflection.getReferenceType(info);
      const given = Object.hasOwn(types, name) ? types[name] : undefined;
      return typeof given === 'function' ? given(info) : given && { type: given };
    };
  };
  return {
    references: { Linker: (services) => new ModelLinker(services, directory, finderFor(services), signal) },
    lsp: {
      HoverProvider: (services) => new ModelHoverProvider(services, (object) => directory.read(() => describe(object))),
      CompletionProvider: (services) =>
        new ModelCompletionProvider(services, directory, finderFor(services), spell ?? spellerFor(services), describe),
    },
  };
}

function spellerFor({ Grammar: grammar }: LangiumCoreServices): (name: string) => string {
  const keywords = AstUtils.streamAllContents(grammar)
    .filter(GrammarAST.isKeyword)
    .map(({ value }) => value)
    .toSet();
  return (name) =>
    /^[A-Za-z_]\w*$/.test(name) && !keywords.has(name)
      ? name
      : `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
