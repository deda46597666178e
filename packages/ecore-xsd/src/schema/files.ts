/** Reads a schema with all that it includes, redefines and imports. */
import { URI } from '@emfkit/common-util';
import { IOError, type Problem, type ReadContext } from '@emfkit/ecore';
import { ECORE_URI, fileKeyOf, placeOf, readFile, XML_TYPE_URI } from '@emfkit/ecore/internal';
import { parseURI, problemAt, ReadFault, resolveAgainst } from '@emfkit/ecore/internal/formats';
import { XML_URI, XSD_URI } from '@emfkit/ecore-xmi/internal';
import { checkGrammar } from './grammar.js';
import { SchemaFile, type SchemaNode } from './node.js';

/** The attributes of the XML namespace, for an import of it that names no file. */
const XML_SCHEMA = `<schema xmlns="${XSD_URI}" targetNamespace="${XML_URI}">
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attribute name="lang"><simpleType><union memberTypes="language">
    <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
  </union></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="NCName">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

/** Their types are built in, so the files that an import names for them are not read. */
const BUILT_IN = [ECORE_URI, XML_TYPE_URI];

/** The files of one import. */
export class SchemaFiles {
  /** The files, in the order in which they were reached. */
  readonly all: SchemaFile[] = [];
  /** The `redefine` elements, each after those of the file that it names. */
  readonly redefines: SchemaNode[] = [];
  /** By the key of the file and its namespace. Null for one that cannot be used. */
  readonly #known = new Map<string, SchemaFile | null>();
  #needsXML = false;

  constructor(
    private readonly context: ReadContext,
    private readonly problems: Problem[],
  ) {}

  /** Reads the file that is being loaded, and some more beside it. */
  async read(bytes: Uint8Array, others: readonly URI[]): Promise<void> {
    const { uri, isText, resourceSet: set } = this.context;
    await this.#add(uri, bytes, { isText });
    for (const other of others) {
      if (!this.all.some((file) => fileKeyOf(set, file.uri) === fileKeyOf(set, other)))
        await this.#add(other, await readFile(set, other), {});
    }
    if (this.#needsXML && !this.all.some(({ namespace }) => namespace === XML_URI))
      await this.#add(URI.parse(XML_URI), new TextEncoder().encode(XML_SCHEMA), {});
  }

  /** `expected` is the namespace that the file has been asked for with. */
  async #add(
    uri: URI,
    bytes: Uint8Array,
    options: { isText?: boolean; includedInto?: string },
    expected?: string,
  ): Promise<SchemaFile | null> {
    const file = this.#parse(uri, bytes, options);
    const key = fileKeyOf(this.context.resourceSet, uri);
    this.#known.set(`${key} ${expected ?? file?.namespace}`, file);
    if (file === null || (expected ?? file.namespace) !== file.namespace) return file;
    this.all.push(file);
    for (const directive of file.root.all('include', 'redefine', 'import')) await this.#follow(directive);
    return file;
  }

  #parse(uri: URI, bytes: Uint8Array, options: ConstructorParameters<typeof SchemaFile>[2]): SchemaFile | null {
    try {
      const file = new SchemaFile(uri, bytes, options);
      const { root } = file;
      if (root.tag === 'schema' && root.namespace === XSD_URI) {
        checkGrammar(root, this.problems);
        return file;
      }
      const message = `this is no XML Schema: its root must be <schema> in the namespace '${XSD_URI}'`;
      this.problems.push(root.problem('illegalSchema', message));
    } catch (error) {
      if (!(error instanceof ReadFault)) throw error;
      this.problems.push(problemAt(uri, 'error', error.code, error.message, error.position));
    }
    return null;
  }

  async #follow(directive: SchemaNode): Promise<void> {
    const isImport = directive.tag === 'import';
    const namespace = isImport ? (directive.get('namespace') ?? '') : directive.file.namespace;
    if (isImport && BUILT_IN.includes(namespace)) return;
    this.#needsXML ||= namespace === XML_URI;
    const location = directive.get('schemaLocation') ?? (this.#isMapped(parseURI(namespace)) ? namespace : undefined);
    const file = location === undefined ? null : await this.#fileAt(location, namespace, directive);
    if (file === null) return;
    if (file.namespace !== namespace) {
      const message = `${location} has the namespace '${file.namespace}', but this <${directive.tag}> needs '${namespace}'`;
      this.problems.push(directive.problem('illegalSchema', message));
    } else if (directive.tag === 'redefine') {
      this.redefines.push(directive);
    }
  }

  async #fileAt(location: string, namespace: string, directive: SchemaNode): Promise<SchemaFile | null> {
    const { resourceSet: set, signal } = this.context;
    signal?.throwIfAborted();
    const refuse = (why: string, named: string): null => {
      const advice = `Name a local copy with --map ${named}=FILE, or in the URI map`;
      this.problems.push(directive.problem('missingSchema', `the schema ${location} ${why}. ${advice}.`));
      return null;
    };
    const uri = this.#locate(location, directive.file.uri);
    if (uri === null) return refuse('is no URI', location);
    const key = `${fileKeyOf(set, uri)} ${namespace}`;
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    this.#known.set(key, null);
    const [real, base] = [set.uriMap.normalize(uri), set.uriMap.normalize(directive.file.uri)];
    const isElsewhere = Boolean(real.authority) && (real.scheme !== base.scheme || real.authority !== base.authority);
    if (isElsewhere && !this.#isMapped(uri)) return refuse('is remote, and nothing is fetched', uri.toString());
    try {
      const includedInto = directive.tag === 'import' ? '' : namespace;
      return await this.#add(uri, await readFile(set, uri), { includedInto }, namespace);
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      const why = error.code === 'notFound' ? `is not at ${placeOf(real)}` : `cannot be read (${error.reason})`;
      return refuse(why, location);
    }
  }

  /**
   * A map may name the location as it is written, or as it resolves. Else it is relative to where the file really is.
   */
  #locate(location: string, base: URI): URI | null {
    const named = parseURI(location.replaceAll('\\', '/').replaceAll(' ', '%20'))?.trimFragment() ?? null;
    if (named === null) return null;
    const { uriMap } = this.context.resourceSet;
    const resolved = resolveAgainst(base, named);
    if (this.#isMapped(resolved)) return resolved;
    return this.#isMapped(named) ? uriMap.normalize(named) : resolveAgainst(uriMap.normalize(base), named);
  }

  #isMapped(uri: URI | null): boolean {
    return uri !== null && !this.context.resourceSet.uriMap.normalize(uri).equals(uri);
  }
}
