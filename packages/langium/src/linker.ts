import type { DynamicEObject } from '@emfkit/ecore';
import { groupBy } from '@emfkit/ecore/internal';
import { nameOfObject } from '@emfkit/edit/internal';
import {
  type AstNodeDescription,
  AstUtils,
  type Cancellation,
  DefaultLinker,
  DocumentState,
  isLinkingError,
  type LangiumCoreServices,
  type LangiumDocument,
  type LinkingError,
  type ReferenceInfo,
} from 'langium';
import { type Directory, type ModelScope, OutOfReach } from './directory.js';
import { descriptionOf } from './targets.js';

/** The scope in the models for a cross-reference, or undefined if its type is not one of theirs. */
export type ScopeFinder = (info: ReferenceInfo) => ModelScope | undefined;

/** What the models have for one cross-reference. */
interface Answer {
  readonly scope: ModelScope;
  readonly targets: readonly AstNodeDescription[];
  /** The error that may have kept other objects from being found. */
  readonly trouble?: OutOfReach;
}

interface Asked {
  readonly info: ReferenceInfo;
  readonly scope: ModelScope;
}

/** The objects that a document names, and the function that releases them. */
interface Hold {
  readonly objects: DynamicEObject[];
  readonly releases: (() => void)[];
}

/**
 * Links to model objects where the language's own scopes have nothing. Langium resolves references synchronously, so
 * this first asks for all names of a document at once. It links the documents again whenever the models change.
 */
export class ModelLinker extends DefaultLinker {
  readonly #answers = new WeakMap<object, Answer>();
  /** The documents that name objects. */
  readonly #holds = new Map<string, Hold>();
  #isDue = false;

  constructor(
    private readonly services: LangiumCoreServices,
    private readonly directory: Directory,
    private readonly scopeFor: ScopeFinder,
    signal?: AbortSignal,
  ) {
    super(services);
    const stop = directory.observe(() => this.#relinkSoon());
    const end = (): void => {
      stop();
      for (const uri of [...this.#holds.keys()]) this.#release(uri);
    };
    if (signal?.aborted) end();
    signal?.addEventListener('abort', end, { once: true });
  }

  override async link(document: LangiumDocument, cancelToken?: Cancellation.CancellationToken): Promise<void> {
    const infos = AstUtils.streamAst(document.parseResult.value).flatMap(AstUtils.streamReferences).toArray();
    const uri = document.uri.toString();
    const last = this.#holds.get(uri);
    const hold: Hold = { objects: [], releases: [] };
    const keep = (objects: readonly DynamicEObject[]): void => {
      hold.releases.push(this.directory.hold(objects));
      for (const object of objects) hold.objects.push(object);
    };
    const asked: Asked[] = [];
    try {
      for (const info of infos) {
        const scope = await this.directory.read(() => this.scopeFor(info));
        if (scope !== undefined) asked.push({ info, scope });
      }
      for (const ofType of groupBy(asked, ({ scope }) => scope.type).values()) {
        for (const group of groupBy(ofType, ({ scope }) => scope.within).values()) {
          const names = new Set(group.map(({ info }) => info.reference.$refText));
          const objects = await this.directory.named(group[0].scope, [...names]);
          keep(objects);
          this.#note(group, objects);
        }
      }
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      // The objects that the document named before are all that is known.
      const objects = [...new Set(last?.objects)];
      keep(objects);
      for (const [type, group] of groupBy(asked, ({ scope }) => scope.type))
        this.#note(
          group,
          objects.filter((each) => type.isInstance(each)),
          error,
        );
    } finally {
      this.#release(uri);
      if (hold.releases.length > 0) this.#holds.set(uri, hold);
    }
    await super.link(document, cancelToken);
  }

  override getCandidate(info: ReferenceInfo): AstNodeDescription | LinkingError {
    const own = super.getCandidate(info);
    const answer = isLinkingError(own) ? this.#answers.get(info.reference) : undefined;
    if (answer === undefined) return own;
    return answer.targets.length === 1 ? answer.targets[0] : errorFor(info, answer);
  }

  override getCandidates(info: ReferenceInfo): AstNodeDescription[] | LinkingError {
    const own = super.getCandidates(info);
    const answer = isLinkingError(own) ? this.#answers.get(info.reference) : undefined;
    if (answer === undefined) return own;
    return answer.targets.length > 0 ? [...answer.targets] : errorFor(info, answer);
  }

  #note(group: readonly Asked[], objects: readonly DynamicEObject[], trouble?: OutOfReach): void {
    const byName = groupBy(objects, nameOfObject);
    // All uses of an object lead to one node, so that Langium finds each from the others.
    const known = new Map<DynamicEObject, AstNodeDescription>();
    for (const { info, scope } of group) {
      const describe = (object: DynamicEObject): AstNodeDescription =>
        known.get(object) ??
        (known
          .set(object, descriptionOf(this.services, this.reflection.getReferenceType(info), object))
          .get(object) as AstNodeDescription);
      this.#answers.set(info.reference, {
        scope,
        targets: byName.get(info.reference.$refText)?.map(describe) ?? [],
        trouble,
      });
    }
  }

  #release(uri: string): void {
    for (const release of this.#holds.get(uri)?.releases ?? []) release();
    this.#holds.delete(uri);
  }

  /**
   * It waits for a build that is under way, and does not cancel it, since a steady stream of changes would let none
   * finish.
   */
  #relinkSoon(): void {
    if (this.#isDue || this.#holds.size === 0) return;
    this.#isDue = true;
    const {
      DocumentBuilder: builder,
      WorkspaceLock: lock,
      LangiumDocuments: documents,
    } = this.services.shared.workspace;
    const relink = async (cancelToken: Cancellation.CancellationToken): Promise<void> => {
      this.#isDue = false;
      const open = new Map(documents.all.map((document) => [document.uri.toString(), document]));
      for (const uri of [...this.#holds.keys()]) {
        const document = open.get(uri);
        if (document === undefined) this.#release(uri);
        else builder.resetToState(document, DocumentState.ComputedScopes);
      }
      await builder.update([], [], cancelToken);
    };
    // An edit of a text may cancel this, in which case that edit's build covers all documents that were reset.
    void lock.read(() => void lock.write(relink).catch(console.error));
  }
}

function errorFor(info: ReferenceInfo, { scope: { type }, targets, trouble }: Answer): LinkingError {
  const name = info.reference.$refText;
  if (trouble && targets.length === 0)
    return { info, message: `'${name}' cannot be looked up, since ${trouble.message}.` };
  const message =
    targets.length === 0
      ? `The models have no ${type.name} named '${name}'.`
      : `The models have ${targets.length} instances of ${type.name} named '${name}'. Rename all but one.`;
  return { info, message };
}
