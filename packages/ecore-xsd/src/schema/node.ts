/** The elements of a schema file, as a tree. */
import type { URI } from '@emfkit/common-util';
import type { Problem } from '@emfkit/ecore';
import { ECORE_URI } from '@emfkit/ecore/internal';
import { detached, LineIndex, problemAt } from '@emfkit/ecore/internal/formats';
import { decode, decodeText, Tokenizer, XML_URI, XSD_URI } from '@emfkit/ecore-xmi/internal';

const LIMITS = { maxDepth: 500, maxEntityExpansion: 10_000_000 };

/** A name in a namespace. No namespace is the empty string. */
export interface QName {
  readonly namespace: string;
  readonly name: string;
}

/** An attribute that has a namespace. */
export interface ForeignAttribute extends QName {
  readonly value: string;
}

/** One schema file. A file without a namespace is read once for each namespace that includes it. */
export class SchemaFile {
  readonly root: SchemaNode;
  /** Its target namespace, which may be that of the file that includes it. */
  readonly namespace: string;
  readonly text: string;
  #lines: LineIndex | undefined;

  /** Throws a `ReadFault` if the bytes are not XML. */
  constructor(
    readonly uri: URI,
    bytes: Uint8Array,
    { isText = false, includedInto = '' } = {},
  ) {
    const { source } = isText ? decodeText(bytes) : decode(bytes);
    this.text = source.text;
    this.root = treeOf(new Tokenizer(source, LIMITS), this);
    this.namespace = this.root.get('targetNamespace') ?? includedInto;
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }
}

/** An element of a schema file. */
export class SchemaNode {
  readonly children: SchemaNode[] = [];
  /** The attributes without a namespace. */
  readonly attributes = new Map<string, string>();
  readonly foreign: ForeignAttribute[] = [];
  /** The prefixes that this element declares. */
  prefixes: Map<string, string> | null = null;
  namespace = '';
  /** The text directly in it. It is kept only within annotations. */
  text = '';
  /** Whether it has more than text in it. */
  hasMarkup = false;
  /** Where its content starts and ends in the text of the file. */
  contentStart = 0;
  contentEnd = 0;

  constructor(
    /** Its local name, such as `complexType`. */
    readonly tag: string,
    readonly parent: SchemaNode | null,
    readonly file: SchemaFile,
    readonly offset: number,
  ) {}

  /** The name that it declares, or the empty string. */
  get name(): string {
    return this.get('name') ?? '';
  }

  /** Whether it is declared at the top of its schema. */
  get isGlobal(): boolean {
    return this.parent === this.file.root || this.parent?.tag === 'redefine';
  }

  /** An attribute, without white space around it. */
  get(name: string): string | undefined {
    return this.attributes.get(name)?.trim();
  }

  is(name: string): boolean {
    const value = this.get(name);
    return value === 'true' || value === '1';
  }

  /** The attribute `ecore:NAME`. */
  ecore(name: string): string | undefined {
    return this.foreign.find((each) => each.name === name && each.namespace === ECORE_URI)?.value;
  }

  /** The first child with one of some tags. */
  child(...tags: string[]): SchemaNode | undefined {
    return this.children.find((each) => tags.includes(each.tag));
  }

  all(...tags: string[]): SchemaNode[] {
    return this.children.filter((each) => tags.includes(each.tag));
  }

  /** What a name such as `xs:int` means here. Undefined if its prefix is not declared. */
  resolve(text: string): QName | undefined {
    const colon = text.indexOf(':');
    const namespace = this.namespaceOf(text.slice(0, Math.max(colon, 0)));
    if (namespace === undefined) return undefined;
    const isAdopted = namespace === '' && !this.file.root.attributes.has('targetNamespace');
    return { namespace: isAdopted ? this.file.namespace : namespace, name: text.slice(colon + 1) };
  }

  namespaceOf(prefix: string): string | undefined {
    const outermost = prefix === '' ? '' : prefix === 'xml' ? XML_URI : undefined;
    return this.prefixes?.get(prefix) ?? (this.parent === null ? outermost : this.parent.namespaceOf(prefix));
  }

  problem(code: string, message: string, severity: Problem['severity'] = 'error'): Problem {
    return problemAt(this.file.uri, severity, code, message, this.file.lines.positionOf(this.offset));
  }
}

/** Ends an import with an error at one position. */
export class SchemaFault extends Error {
  readonly problem: Problem;

  constructor(node: SchemaNode, code: string, message: string) {
    super(message);
    this.problem = node.problem(code, message);
  }
}

/** The words of an attribute that holds a list. */
export function wordsOf(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

function treeOf(xml: Tokenizer, file: SchemaFile): SchemaNode {
  const open: SchemaNode[] = [];
  let root: SchemaNode | undefined;
  let remark: SchemaNode | undefined;
  for (let token = xml.next(); token !== 'done'; token = xml.next()) {
    const parent = open.at(-1);
    if (parent && token !== 'text' && token !== 'cdata' && token !== 'end') parent.hasMarkup = true;
    if (token === 'start') {
      const node = nodeAt(xml, parent ?? null, file);
      parent?.children.push(node);
      open.push(node);
      root ??= node;
      if (node.namespace === XSD_URI && (node.tag === 'documentation' || node.tag === 'appinfo')) remark ??= node;
    } else if (token === 'end' && parent) {
      parent.contentEnd = Math.max(parent.contentStart, xml.offset);
      if (open.pop() === remark) remark = undefined;
    } else if (remark && parent && (token === 'text' || token === 'cdata')) {
      parent.text += detached(xml.value);
    }
    xml.keepsSpace = remark !== undefined;
  }
  return root as SchemaNode;
}

function nodeAt(xml: Tokenizer, parent: SchemaNode | null, file: SchemaFile): SchemaNode {
  const node = new SchemaNode(xml.name.local, parent, file, xml.offset);
  node.contentStart = xml.end;
  const attributes = xml.attributeNames.slice(0, xml.attributeCount).map((name, i) => ({
    prefix: name.prefix,
    name: name.local,
    value: detached(xml.attributeValues[i]),
  }));
  for (const { prefix, name, value } of attributes) {
    if ((prefix || name) === 'xmlns') (node.prefixes ??= new Map<string, string>()).set(prefix && name, value);
    else if (prefix === '') node.attributes.set(name, value);
  }
  for (const { prefix, name, value } of attributes) {
    const namespace = prefix !== '' && prefix !== 'xmlns' && node.namespaceOf(prefix);
    if (namespace) node.foreign.push({ namespace, name, value });
  }
  node.namespace = node.namespaceOf(xml.name.prefix) ?? '';
  return node;
}
