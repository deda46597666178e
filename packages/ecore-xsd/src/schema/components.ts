/** What the names in some schemas stand for. */
import { Ecore, type EClassifier, type Problem, xmlTypePackage } from '@emfkit/ecore';
import { ECORE_URI, suggestion, XML_TYPE_URI, xmlName } from '@emfkit/ecore/internal';
import { XSD_URI } from '@emfkit/ecore-xmi/internal';
import type { SchemaFiles } from './files.js';
import { tooNew } from './grammar.js';
import { type QName, SchemaNode, wordsOf } from './node.js';

/** A definition in a schema, or a built-in type. */
export type Type = SchemaNode | EClassifier;

/** The symbol spaces of a schema. Each has its own set of names. */
type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup';

const NEWER_TYPES = ['anyAtomicType', 'dateTimeStamp', 'dayTimeDuration', 'yearMonthDuration', 'error'];

let builtInTypes: Map<string, EClassifier> | undefined;

/** A type of XML Schema itself, such as `int`. */
export function builtIn(name: string): EClassifier | undefined {
  return (builtInTypes ??= new Map(xmlTypePackage().eClassifiers.map((type) => [xmlName(type), type]))).get(name);
}

/** The global declarations and definitions of some files, by name. */
export class Components {
  /** The elements that some other element can be substituted for. */
  readonly heads = new Set<SchemaNode>();
  readonly #named = new Map<string, SchemaNode>();
  /** For each definition in a `redefine`, the definition that it replaces. */
  readonly #originals = new Map<SchemaNode, SchemaNode>();

  constructor(
    private readonly files: SchemaFiles,
    private readonly problems: Problem[],
  ) {
    for (const file of files.all) for (const node of file.root.children) this.#declare(node);
    for (const directive of files.redefines) for (const node of directive.children) this.#redefine(node);
    for (const file of files.all) this.#check(file.root);
  }

  /** The type that an attribute of a node names. */
  type(node: SchemaNode, attribute: string): Type | undefined {
    const text = node.get(attribute);
    return text === undefined ? undefined : this.typeNamed(node, text, attribute === 'base');
  }

  /** The type with a name as it is written at a node. A base may be what the definition around it redefines. */
  typeNamed(node: SchemaNode, text: string, isBase = false): Type | undefined {
    const name = node.resolve(text);
    if (name === undefined) return undefined;
    if (name.namespace === ECORE_URI) return Ecore.ePackage.getEClassifier(name.name) ?? undefined;
    const known = name.namespace === XSD_URI || name.namespace === XML_TYPE_URI ? builtIn(name.name) : undefined;
    return known ?? this.#find('type', name, isBase ? node : null);
  }

  /** The declaration or group that a node refers to, or else the node itself. */
  target(node: SchemaNode): SchemaNode {
    return this.#referenced(node, 'ref') ?? node;
  }

  /** The element that another can be substituted for. */
  head(element: SchemaNode): SchemaNode | undefined {
    return this.#referenced(element, 'substitutionGroup');
  }

  /** Whether a definition takes the place of a type. */
  redefines(node: SchemaNode, type: Type): boolean {
    return this.#originals.get(node) === type;
  }

  /** The global nodes with some tags, without those that are redefined. */
  globals(...tags: string[]): SchemaNode[] {
    return [...this.#named.values()].filter(({ tag }) => tags.includes(tag));
  }

  #referenced(node: SchemaNode, attribute: string): SchemaNode | undefined {
    const text = node.get(attribute);
    const name = text === undefined ? undefined : node.resolve(text);
    return name && this.#find(node.tag as Space, name, node);
  }

  /** Within a redefinition, its own name means what it redefines. */
  #find(space: Space, name: QName, from: SchemaNode | null): SchemaNode | undefined {
    const key = keyOf(space, name);
    for (
      let outer = this.#originals.size > 0 ? from : null;
      outer !== null && outer.tag !== 'element';
      outer = outer.parent
    )
      if (this.#originals.has(outer) && keyOfNode(outer) === key) return this.#originals.get(outer);
    return this.#named.get(key);
  }

  #declare(node: SchemaNode): void {
    if (node.name === '' || node.tag === 'notation') return;
    const earlier = this.#named.get(keyOfNode(node));
    if (earlier === undefined) return void this.#named.set(keyOfNode(node), node);
    // Many sets of schemas have one file in several folders.
    if (earlier.file !== node.file && earlier.file.text === node.file.text) return;
    const message = `'${node.name}' is defined in ${earlier.file.uri.lastSegment} already, and that definition counts`;
    this.problems.push(node.problem('duplicateDefinition', message, 'warning'));
  }

  #redefine(node: SchemaNode): void {
    if (node.tag === 'annotation') return;
    const original = this.#named.get(keyOfNode(node));
    if (original?.tag === node.tag) this.#originals.set(node, original);
    else this.problems.push(node.problem('unresolvedReference', `there is no ${node.tag} '${node.name}' to redefine`));
    this.#named.set(keyOfNode(node), node);
  }

  /** Reports the names that stand for nothing, so that all later code can rely on them. */
  #check(node: SchemaNode): void {
    if (node.tag === 'annotation') return;
    for (const attribute of ['type', 'base', 'itemType', 'memberTypes']) {
      const text = node.get(attribute);
      for (const name of text === undefined ? [] : attribute === 'memberTypes' ? wordsOf(text) : [text]) {
        const type = this.typeNamed(node, name, attribute === 'base');
        const needsSimple = node.tag === 'attribute' || node.parent?.tag === 'simpleType';
        if (type === undefined) this.#unresolved(node, 'type', name);
        else if (needsSimple && isComplex(type))
          this.problems.push(node.problem('illegalSchema', `'${name}' is a complex type, and a simple one is needed`));
      }
    }
    for (const attribute of ['ref', 'substitutionGroup']) {
      const text = node.get(attribute);
      if (text !== undefined && !this.#referenced(node, attribute)) this.#unresolved(node, node.tag as Space, text);
    }
    for (
      let head = node.is('abstract') ? undefined : this.head(node);
      head && !this.heads.has(head);
      head = this.head(head)
    )
      this.heads.add(head);
    for (const child of node.children) this.#check(child);
  }

  #unresolved(node: SchemaNode, space: Space, text: string): void {
    const name = node.resolve(text);
    const isNewer = name?.namespace === XSD_URI && NEWER_TYPES.includes(name.name);
    const why = (): string => (name ? this.#whyMissing(space, name) : `the prefix of '${text}' is not declared`);
    // A suggestion has to look at all names, which is too slow for a file that is full of errors.
    if (this.problems.length > 100) return;
    this.problems.push(isNewer ? tooNew(node, `the type '${text}'`) : node.problem('unresolvedReference', why()));
  }

  #whyMissing(space: Space, { namespace, name }: QName): string {
    const missing = `there is no ${space} '${name}' in ${namespace === '' ? 'no namespace' : `'${namespace}'`}.`;
    const start = keyOf(space, { namespace, name: '' });
    const names = [...this.#named.keys()].flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
    if (namespace === XSD_URI && space === 'type') return missing + suggestion(name, builtInTypes?.keys() ?? []);
    if (namespace === '' || this.files.all.some((file) => file.namespace === namespace))
      return missing + suggestion(name, names);
    return `${missing} Import that namespace with a schemaLocation, or name its schema with --map ${namespace}=FILE.`;
  }
}

/** Whether a type becomes a class. */
export function isComplex(type: Type): boolean {
  return type instanceof SchemaNode ? type.tag === 'complexType' : Ecore.EClass.isInstance(type);
}

function keyOf(space: string, { namespace, name }: QName): string {
  return `${space} ${namespace} ${name}`;
}

function keyOfNode({ tag, file, name }: SchemaNode): string {
  return keyOf(tag.endsWith('Type') ? 'type' : tag, { namespace: file.namespace, name });
}
