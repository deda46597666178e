import { isEObject, type Resource, type URIHandler } from '@emfkit/ecore';
import { ChangeRecord, ChangeRecorder, PatchError, patchOf } from '@emfkit/ecore-change';
import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore, ModelEditor } from '@emfkit/edit-ui';
import type { Project } from '@emfkit/project';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { loadDraft, openWith } from '../models/drafts.js';
import { SETTINGS_FILE } from '../models/findings.js';
import { ANY_METAMODEL, type Direction, type Report, type View } from '../models/protocol.js';
import { readRules, type Rules } from '../models/rules.js';
import { Checks, oclConsole } from './checks.js';

/** What a model is loaded with. */
export interface Loaded {
  readonly project: Project;
  readonly resource: Resource;
  readonly rules: Rules;
}

/** Where the user is in the tree, by the fragments of objects. */
export interface Position {
  readonly expanded: readonly string[];
  readonly selected: readonly string[];
}

export async function load({ place, draft }: View, handler: URIHandler): Promise<Loaded> {
  const project = await openWith(place, handler, [draft]);
  const resource = await loadDraft(project, draft);
  const rules = await readRules(project.models, project.rules);
  const { resources } = project.models;
  resources.move(resources.indexOf(resource), 0);
  return { project, resource, rules };
}

/** A model in the editor. It reports each step of its history, with the net change so far. */
export class OpenModel {
  readonly editor: ModelEditor;
  readonly domain: TransactionalEditingDomain;
  readonly #recorder: ChangeRecorder;
  #record = ChangeRecord.EMPTY;
  #isFirst = true;
  #isWritable = true;

  constructor(
    container: HTMLElement,
    readonly loaded: Loaded,
    isReadOnly: boolean,
    private readonly report: (report: Report) => void,
  ) {
    const { project, resource, rules } = loaded;
    const domain = (this.domain = new TransactionalEditingDomain(project.models, {
      providers: customizeForEcore(new ItemProviders()),
      isReadOnly: (each) => isReadOnly || each !== resource,
    }));
    const problems = new Checks(project, resource, rules);
    this.editor = new ModelEditor(container, {
      domain,
      problems,
      console: oclConsole(project, rules),
      hosted: true,
      keyTarget: document.body,
    });
    this.#recorder = new ChangeRecorder(resource);
    domain.commandStack.observe(({ kind, command }) => {
      if (kind === 'save' || kind === 'drop') return;
      // VS Code counts a step for each edit that it is told of.
      domain.commandStack.endMerging();
      this.#tell(kind === 'execute' ? (command?.label ?? 'Edit') : null);
      problems.schedule();
    });
    problems.schedule();
  }

  /** The files whose changes make it outdated. */
  get dependencies(): string[] {
    const { models, rules } = this.loaded.project;
    const uris = [...models.resources.map(({ uri }) => uri), ...rules, models.toURI(SETTINGS_FILE)];
    const { errors, warnings } = this.loaded.resource;
    const isLacking = [...errors, ...warnings].some(({ code }) => code === 'unknownPackage');
    return [...uris.map((uri) => models.uriMap.normalize(uri).toString()), ...(isLacking ? [ANY_METAMODEL] : [])];
  }

  get position(): Position {
    const { resource } = this.loaded;
    const { viewer } = this.editor.tree;
    const fragmentsOf = (items: readonly unknown[]): string[] =>
      items.flatMap((item) => (isEObject(item) && item.eResource() === resource ? resource.getURIFragment(item) : []));
    return { expanded: fragmentsOf(viewer.expandedElements), selected: fragmentsOf(viewer.selection) };
  }

  goTo({ expanded, selected }: Position): void {
    const { tree } = this.editor;
    const objectsAt = (fragments: readonly string[]): unknown[] =>
      fragments.flatMap((each) => this.loaded.resource.getEObject(each) ?? []);
    for (const object of objectsAt(expanded)) void tree.viewer.expand(object);
    if (objectsAt(selected).length > 0) tree.select(objectsAt(selected));
  }

  async travel(direction: Direction): Promise<boolean> {
    const { commandStack } = this.domain;
    const { result = [], affected = [] } = commandStack[`${direction}Command`] ?? {};
    if (!(await commandStack[`${direction}Async`]())) return false;
    const present = [result, affected].map((items) =>
      items.filter((item) => isEObject(item) && this.domain.contains(item)),
    );
    const concerned = present.find(({ length }) => length > 0);
    if (concerned) this.editor.tree.select(concerned);
    return true;
  }

  async seal(): Promise<void> {
    if (!(await this.editor.commit()))
      throw new Error('A value that you typed does not fit. Correct it, or press Escape to take it back.');
    if (this.#isWritable) [this.#record, this.#isFirst] = [ChangeRecord.EMPTY, true];
  }

  dispose(): void {
    this.#recorder.stop();
    for (const part of [this.editor, this.domain, this.loaded.project]) part.dispose();
  }

  #tell(label: string | null): void {
    this.#record = ChangeRecord.concat([this.#record, this.#recorder.take()]);
    let change: Report['change'];
    try {
      change = patchOf(this.loaded.resource, this.#record);
    } catch (error) {
      if (!(error instanceof PatchError)) throw error;
      change = error.message;
    }
    this.report({ label, change, isFirst: this.#isFirst });
    [this.#isFirst, this.#isWritable] = [false, typeof change !== 'string'];
  }
}
