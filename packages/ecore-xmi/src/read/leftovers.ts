import { detached } from '@emfkit/ecore/internal/formats';
import type { KeptAttribute, KeptContent, KeptName, KeptNode } from '../document/kept-content.js';
import { XMI_URI, XSI_URI } from '../xml/namespaces.js';
import type { Source } from './source.js';
import type { StartTag } from './start-tag.js';

/** Deals with the XML that is no part of the model: it is kept for the next save, or reported. */
export class Leftovers {
  #dropped = 0;
  #firstDropped = 0;
  readonly #reported = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly tag: StartTag,
  ) {}

  /** Reads the element that has just started, at `depth`, to its end. Its nodes go to `into`, if that is given. */
  readElement(depth: number, into: KeptNode[] = []): void {
    const { xml, scope } = this.source;
    const keptSpace = xml.keepsSpace;
    xml.keepsSpace = true;
    into.push(this.#start());
    for (let level = depth; level >= depth;) {
      const token = xml.next();
      if (token === 'start') {
        this.tag.read(++level);
        into.push(this.#start());
      } else if (token === 'end') {
        scope.leave(level--);
        into.push({ kind: 'end' });
      } else {
        into.push(this.node(token as Exclude<typeof token, 'done'>));
      }
    }
    xml.keepsSpace = keptSpace;
  }

  /** The token that has just been read. */
  node(kind: 'text' | 'cdata' | 'comment' | 'instruction'): KeptNode {
    const { name, value } = this.source.xml;
    return kind === 'instruction'
      ? { kind, target: name.text, text: detached(value) }
      : { kind, text: detached(value) };
  }

  /** Whether what the metamodel lacks is kept for the next save. */
  get keepsUnknown(): boolean {
    return this.source.options.keepUnknown === true || this.source.original !== null;
  }

  /** Reports something that the metamodel lacks, and tells whether it is to be kept. */
  reportUnknown(code: string, message: string): boolean {
    const { log, options, conventions, xml } = this.source;
    const { forgivesMissing } = conventions;
    if (this.keepsUnknown) this.#onlyInXMI('the content that the metamodel lacks');
    if (forgivesMissing && this.#reported.size === this.#reported.add(detached(message)).size) return this.keepsUnknown;
    const isForgiven = options.keepUnknown || (forgivesMissing && code === 'unknownPackage' && this.keepsUnknown);
    log[isForgiven ? 'warn' : 'error'](code, message, xml.offset);
    return this.keepsUnknown;
  }

  /** Deals with an attribute that has no meaning, but does no harm: it is kept on request, else reported as dropped. */
  spareAttribute(index: number, content: () => KeptContent): void {
    if (!this.keepsUnknown) return this.drop(`the attribute '${this.source.xml.attributeNames[index].text}'`);
    content().attributes.push(this.attribute(index));
    this.#onlyInXMI('the content that the metamodel lacks');
  }

  /** An attribute of the latest start tag. */
  attribute(index: number): KeptAttribute {
    const name = this.source.xml.attributeNames[index];
    const value = detached(this.source.xml.attributeValues[index]);
    const isName = this.tag.roleOf(name) === 'type' && (value.includes(':') || this.source.scope.uriOf('') !== null);
    return { name: this.#name(name.text, false), value: isName ? this.#name(value, true) : value };
  }

  /** Warns that the latest token has something that the model cannot hold. */
  drop(what: string): void {
    if (this.source.original !== null) return this.#onlyInXMI('the XML that is no part of the model');
    this.source.log.warn(
      'droppedContent',
      `${what} is no part of the model, and a save will drop it`,
      this.source.xml.offset,
    );
  }

  /** Warns of the attributes of an element that is a value or a reference, and so has no features to take them. */
  dropAttributes(): void {
    const { attributeCount, attributeNames } = this.source.xml;
    for (let i = 0; i < attributeCount; i++) {
      if (this.tag.roleOf(attributeNames[i]) === 'feature') this.drop(`the attribute '${attributeNames[i].text}'`);
    }
  }

  /** Counts a comment or processing instruction that is not kept. */
  dropComment(): void {
    if (this.source.original !== null) return this.#onlyInXMI('comments and instructions');
    if (this.#dropped++ === 0) this.#firstDropped = this.source.xml.offset;
  }

  /** Gives the one warning for all comments. */
  finish(): void {
    if (this.#dropped === 0) return;
    const others = this.#dropped === 1 ? '' : `, and ${this.#dropped - 1} more`;
    this.source.log.warn('droppedComment', `a save will drop this comment or instruction${others}`, this.#firstDropped);
  }

  #onlyInXMI(what: string): void {
    this.source.log.onlyIn('XMI', what, this.source.xml.offset);
  }

  #start(): KeptNode {
    const { xml } = this.source;
    const attributes: KeptAttribute[] = [];
    for (let i = 0; i < xml.attributeCount; i++) {
      if (!xml.attributeNames[i].isDeclaration) attributes.push(this.attribute(i));
    }
    return { kind: 'start', name: this.#name(xml.name.text, true), attributes };
  }

  #name(text: string, takesDefault: boolean): KeptName {
    const colon = text.indexOf(':');
    const prefix = text.slice(0, Math.max(colon, 0));
    const declared = prefix !== '' || takesDefault ? this.source.scope.uriOf(prefix) : null;
    // These two were read by their spelling, whatever the file binds them to.
    const namespace = prefix === 'xmi' ? XMI_URI : prefix === 'xsi' ? XSI_URI : declared;
    return { namespace, prefix, local: namespace === null ? text : text.slice(colon + 1) };
  }
}
