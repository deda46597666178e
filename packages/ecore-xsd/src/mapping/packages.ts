/** A package for each namespace, and the final names of all that is in them. */
import { XML_URI } from '@emfkit/ecore-xmi/internal';
import type { SchemaFile, SchemaNode } from '../schema/node.js';
import { annotate } from './annotations.js';
import { PackageDraft, type TypeDraft } from './drafts.js';
import { classNameOf, compareText, featureNameOf, identifierOf, UniqueNames } from './names.js';

/** Prefixes and parts of namespaces that say nothing about a schema. */
const VAGUE =
  /^(.|tns|this|target|(ns|v|version)?[\d._-]*|www|xsd?|xml|schemas?|spec|model|core|document|namespaces?)$/i;

/** The packages of one import. */
export class Packages {
  readonly #byNamespace = new Map<string, PackageDraft>();

  constructor(private readonly files: readonly SchemaFile[]) {}

  /** The package for what a file defines. As in Eclipse, the first file to need one gives it its annotations. */
  of({ namespace, root, uri }: SchemaFile): PackageDraft {
    let draft = this.#byNamespace.get(namespace);
    if (draft !== undefined) return draft;
    this.#byNamespace.set(namespace, (draft = new PackageDraft(namespace, root)));
    const fileName = uri.lastSegment ?? 'schema.xsd';
    const lastWord = root.ecore('package')?.split('.').at(-1);
    const prefix = lastWord ?? (namespace === '' ? classNameOf(stemOf(fileName)) : lastWordOf(namespace));
    draft.set({ nsURI: namespace || fileName, nsPrefix: root.ecore('nsPrefix') ?? prefix.replace(/^xml/i, '_$&') });
    annotate(draft, root);
    return namespace === '' ? draft.describe({ qualified: 'false' }) : draft;
  }

  /** Adds a type to the package of a node, at the position where a binary search for its name ends. */
  add(type: TypeDraft, node: SchemaNode): TypeDraft {
    const { classifiers, namespace } = this.of(node.file);
    type.namespace = namespace;
    const key = type.name.toLowerCase();
    let low = 0;
    for (let high = classifiers.length - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      const order = compareText(classifiers[middle].name.toLowerCase(), key);
      if (order === 0) [low, high] = [middle, -1];
      else if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    classifiers.splice(low, 0, type);
    return type;
  }

  /** Makes all names unique, and gives the packages in the order of their files. */
  finish(): PackageDraft[] {
    const drafts = [...new Set(this.files.map((file) => this.of(file)))];
    const packageNames = new UniqueNames();
    const named = new Set<TypeDraft>();
    for (const draft of drafts) {
      draft.name = packageNames.claim(this.#nameFor(draft));
      nameTypes(draft);
      for (const type of draft.classifiers) nameFeatures(type, named);
    }
    return drafts;
  }

  /**
   * What `ecore:package` says, or else the prefix that the schemas use, or else the last telling word of the namespace.
   */
  #nameFor({ namespace }: PackageDraft): string {
    const own = this.files.filter((file) => file.namespace === namespace);
    const given = own.flatMap(({ root }) => root.ecore('package')?.split('.').at(-1) ?? []).at(0);
    if (given) return identifierOf(given);
    if (namespace === XML_URI) return 'namespace';
    const prefixes = [...own, ...this.files].flatMap(({ root }) =>
      [...(root.prefixes ?? [])].flatMap(([prefix, uri]) => (uri === namespace ? prefix : [])),
    );
    const path = namespace.replace(/^\w+:(\/\/[^/]*)?/, '').split(/[/:#?]/);
    const host = /^\w+:\/\/([^/:]*)/.exec(namespace)?.[1].split('.').slice(0, -1) ?? [];
    const word = [...prefixes, ...path.map(stemOf).reverse(), ...host.reverse()].find((each) => !VAGUE.test(each));
    const name = word ?? stemOf(own[0].uri.lastSegment ?? 'schema');
    return featureNameOf(name === name.toUpperCase() ? name.toLowerCase() : name);
  }
}

function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

/** Eclipse's prefix for a namespace. */
function lastWordOf(namespace: string): string {
  const [, host, path = namespace] = /^\w+:\/\/([^/]*)(.*)/.exec(namespace) ?? [];
  const domains =
    host
      ?.replace(/^www\./, '')
      .split('.')
      .reverse() ?? [];
  const text = [...domains, host === undefined ? path : path.replace(/\.[^./]*$/, '')].join('/');
  const words = text.match(/[\p{Lu}\d]+(?!\p{Ll})|\p{Ll}?[\p{Lu}\d]?\p{Ll}[\p{Ll}\d]*|\p{L}+/gu) ?? [];
  return identifierOf(words.at(-1) ?? '').toLowerCase();
}

function nameTypes({ classifiers }: PackageDraft): void {
  const names = new UniqueNames();
  const counts = new Map<string, number>();
  for (const type of classifiers) {
    type.name = names.claim(type.name);
    const { xmlName } = type;
    const count = counts.get(xmlName) ?? 0;
    counts.set(xmlName, count + 1);
    if (count === 0 || !xmlName.endsWith('_._type')) continue;
    const name = xmlName.replace(/type$/, `${count}_._type`);
    type.describe({ name }).nullable?.describe({ name: `${name}:Object`, baseType: name });
  }
}

function nameFeatures(type: TypeDraft, named: Set<TypeDraft>): void {
  if (type.builtIn || named.has(type)) return;
  named.add(type);
  for (const base of type.superTypes) nameFeatures(base, named);
  const names = new UniqueNames(type.allFeatures.flatMap(({ owner, name }) => (owner === type ? [] : name)));
  for (const feature of type.features) feature.name = names.claim(feature.name);
}
