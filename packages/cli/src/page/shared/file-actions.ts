import {
  type DynamicEObject,
  type EClass,
  Ecore,
  type EObject,
  type EStructuralFeature,
  isEObject,
  Resource,
} from '@emfkit/ecore';
import { followsEType } from '@emfkit/ecore/internal';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  askForText,
  counted,
  describeReference,
  type Extension,
  extensionOf,
  nameOf,
  pick,
  pickRootClass,
  Progress,
  loaders,
  whenLoaded,
} from '@emfkit/edit-ui/internal';
import type { FileStore } from './file-store.js';
import { isMetamodel, listed } from './names.js';
import type { OpenFiles } from './open-files.js';
import { attempt } from './page.js';

/** A reference into a file that is about to be deleted. */
interface Link {
  readonly object: DynamicEObject;
  readonly feature: EStructuralFeature;
  readonly target: DynamicEObject;
}

/** Creates, moves and deletes files, in dialogue with the user. A path that ends in a slash is a folder. */
export class FileActions {
  readonly #bench: Extension;

  constructor(
    private readonly editor: ModelEditor,
    private readonly store: FileStore,
    private readonly files: OpenFiles,
  ) {
    this.#bench = extensionOf(editor);
  }

  async open(path?: string): Promise<void> {
    const [chosen] =
      path !== undefined
        ? [path]
        : await pick(this.#bench.host, {
            title: 'Open a file',
            items: () => this.store.paths,
            texts: (each) => [nameIn(each), each],
            label: (each) => ({ text: nameIn(each) }),
            aside: { title: 'Folder', text: folderIn },
            confirm: 'Open',
          });
    if (chosen === undefined) return;
    await attempt(this.editor, `${chosen} cannot be opened`, () => this.files.open(chosen));
    this.editor.focus();
  }

  async newMetamodel(folder: string): Promise<void> {
    const path = await this.#askForNew('New metamodel', folder, 'metamodel', 'ecore');
    if (path === null) return;
    const name = nameIn(path)
      .replace(/\.[^.]*$/, '')
      .replace(/[^\p{L}\p{N}_]/gu, '_')
      .replace(/^(?=\p{N})/u, '_');
    const { packages } = this.#bench.domain.resourceSet;
    let nsURI = `http://example.org/${encodeURIComponent(name)}`;
    for (let n = 2; packages.find(nsURI) !== undefined; n++)
      nsURI = `http://example.org/${encodeURIComponent(name)}/${n}`;
    await this.#create(path, Ecore.EPackage.create({ name, nsPrefix: name, nsURI }));
  }

  async newModel(folder: string): Promise<void> {
    const selected = this.#bench.domain.providers.unwrap(this.editor.tree.selection.at(0));
    const likely: EClass | null = Ecore.EClass.isInstance(selected) ? selected : null;
    const eClass = await pickRootClass(this.#bench, 'New model: the class of its root', likely);
    if (eClass === undefined) return;
    if (eClass === (Ecore.EPackage as EClass)) return this.newMetamodel(folder);
    const path = await this.#askForNew(`New model of ${eClass.name}`, folder, eClass.name.toLowerCase(), 'xmi');
    if (path !== null) await this.#create(path, eClass.create());
  }

  /** Without `to`, it asks where. */
  async move(path: string, to?: string): Promise<void> {
    const { store, editor } = this;
    const isFolder = path.endsWith('/');
    const paths = this.#pathsIn(path);
    const targetOf = (text: string, each: string): string => {
      if (isFolder) return text.replace(/\/?$/, '/') + each.slice(path.length);
      return text.endsWith('/') ? text + nameIn(each) : text;
    };
    const validate = (text: string): string | null =>
      paths
        .map((each) => (targetOf(text, each) === each ? null : this.#faultIn(targetOf(text, each), each)))
        .find(Boolean) ?? null;
    const note = ['References to it follow.', store.caution].filter(Boolean).join(' ');
    const refusal = to === undefined ? null : validate(to);
    if (refusal !== null) return editor.say(refusal, 'error');
    const question = {
      title: `Rename or move ${path}`,
      label: 'Path',
      value: to ?? path.replace(/\/$/, ''),
      note,
      confirm: 'Move',
      validate,
    };
    const text = to !== undefined && store.caution === undefined ? to : await askForText(this.#bench.host, question);
    if (text === null || paths.every((each) => targetOf(text, each) === each)) return;
    await attempt(editor, `${path} was not moved`, () =>
      this.#slowly(`Moving ${path}`, async () => {
        const moves = new Map<Resource, string>();
        for (const each of paths) moves.set(await store.load(each), targetOf(text, each));
        await store.move(moves, isFolder ? [path, targetOf(text, path)] : undefined);
        editor.say(`Moved ${path} to ${isFolder ? text : targetOf(text, path)}.`);
      }),
    );
  }

  delete(path: string): Promise<void> {
    const { store, editor } = this;
    const { domain } = this.#bench;
    const { providers } = domain;
    return attempt(editor, `${path} was not deleted`, async () => {
      const doomed: Resource[] = [];
      const links = await this.#slowly(`Looking for references to ${path}`, async () => {
        for (const each of this.#pathsIn(path)) doomed.push(await store.load(each));
        await store.loadReferrers(doomed);
        this.#refuseUsedMetamodels(doomed);
        return whenLoaded(domain, () => this.#linksInto(doomed));
      });
      const lines = links.map(
        ({ object, feature, target }) =>
          `${store.pathOf(object.eResource() as Resource)}: ${describeReference(providers, object, feature, nameOf(providers, target))}`,
      );
      const parts = [
        path.endsWith('/') && `This deletes its ${counted(doomed.length, 'model')}, and no other files.`,
        links.length === 0
          ? 'No other file refers to it.'
          : `This also removes ${counted(links.length, 'reference')}:\n${listed(lines)}`,
        store.caution,
      ];
      const answer = await editor.ask({
        title: `Delete ${path}?`,
        message: parts.filter(Boolean).join('\n\n'),
        answers: ['Delete', 'Cancel'],
      });
      if (answer !== 'Delete') return;
      await this.#slowly(`Deleting ${path}`, () => store.delete(doomed, () => this.#linksInto(doomed).forEach(unlink)));
      editor.say(`Deleted ${path}.`);
    });
  }

  /** The file of what is selected in the tree. */
  get selectedFile(): Resource | null {
    const selected = this.#bench.domain.providers.unwrap(this.editor.tree.selection.at(0));
    return selected instanceof Resource ? selected : isEObject(selected) ? selected.eResource() : null;
  }

  #slowly<T>(label: string, work: () => Promise<T>): Promise<T> {
    return Progress.of(this.#bench.domain).show(label, work);
  }

  #pathsIn(path: string): string[] {
    return path.endsWith('/') ? this.store.paths.filter((each) => each.startsWith(path)) : [path];
  }

  async #askForNew(title: string, folder: string, stem: string, extension: string): Promise<string | null> {
    let value = `${folder}${stem}.${extension}`;
    for (let n = 2; this.store.paths.includes(value); n++) value = `${folder}${stem}${n}.${extension}`;
    const whole = (text: string): string => (/(^|\/|\.[^/]*)$/.test(text) ? text : `${text}.${extension}`);
    const validate = (text: string): string | null =>
      this.#faultIn(whole(text)) ??
      (/\.ecore$/i.test(whole(text)) === (extension === 'ecore')
        ? null
        : 'The name of a metamodel, and of nothing else, ends in .ecore.');
    const text = await askForText(this.#bench.host, { title, label: 'Path', value, confirm: 'Create', validate });
    return text === null ? null : whole(text);
  }

  async #create(path: string, root: EObject): Promise<void> {
    await attempt(this.editor, `${path} was not created`, async () => {
      await this.store.create(path, root);
      await this.files.open(path);
    });
    this.editor.focus();
  }

  /** What is wrong with a path for a new file, or for the one at `former`. */
  #faultIn(path: string, former?: string): string | null {
    const names = path.split('/');
    if (path === '' || names.at(-1) === '') return 'Give the name of a file.';
    if (names.some((name) => name === '' || name === '..'))
      return 'Give a path within the project, such as models/city.xmi.';
    if (names.some((name) => name.startsWith('.') || name === 'node_modules'))
      return 'A hidden file would not be part of the project.';
    if (/[\\:*?"<>|\p{Cc}]/u.test(path)) return 'A name cannot have any of \\ : * ? " < > |.';
    const lower = path.toLowerCase();
    const isInTheWay = (other: string): boolean => `${other}/`.startsWith(`${lower}/`) || lower.startsWith(`${other}/`);
    const taken = this.store.paths.find((each) => each !== former && isInTheWay(each.toLowerCase()));
    if (taken !== undefined) return `There is ${taken} already.`;
    const kindOf = (each: string): string | undefined => /\.(ecore|json)$/i.exec(each)?.[0].toLowerCase();
    return former !== undefined && kindOf(former) !== kindOf(path)
      ? 'With that ending it would be another kind of file.'
      : null;
  }

  #refuseUsedMetamodels(doomed: readonly Resource[]): void {
    // A repository looks at the models that are not loaded by itself.
    if (!doomed.some(isMetamodel) || loaders.has(this.#bench.domain)) return;
    const uses = (resource: Resource): boolean => {
      for (const object of resource.allContents())
        if (doomed.includes(object.eClass().eResource() as Resource)) return true;
      return false;
    };
    const users = this.#bench.domain.resourceSet.resources.filter((each) => !doomed.includes(each) && uses(each));
    if (users.length > 0)
      throw new Error(
        `These files could not be read without it. Delete them first.\n${listed(users.map((each) => this.store.pathOf(each) ?? each.uri.toString()))}`,
      );
  }

  #linksInto(doomed: readonly Resource[]): Link[] {
    const { crossReferences } = this.#bench.domain;
    const isOutside = (object: EObject): boolean => !doomed.includes(object.eResource() as Resource);
    return doomed.flatMap((resource) =>
      [...resource.allContents()].flatMap((target) => {
        const [container, feature] = [target.eContainer(), target.eContainmentFeature()];
        const all = [
          ...crossReferences.referencesTo(target),
          ...(container && feature ? [{ object: container, feature }] : []),
        ];
        return all
          .filter(({ object, feature }) => isOutside(object) && feature.changeable && !followsEType(object, feature))
          .map((each) => ({ ...each, target }));
      }),
    );
  }
}

function unlink({ object, feature, target }: Link): void {
  if (feature.many) object.eList(feature).remove(target);
  else if (object.eGet(feature) === target) object.eUnset(feature);
}

/** The last name of a path, without the slash of a folder. */
export function nameIn(path: string): string {
  return path.split('/').findLast(Boolean) ?? '';
}

/** The folder that a file or folder is in. It is empty at the top. */
export function folderIn(path: string): string {
  return path.replace(/[^/]+\/?$/, '');
}
