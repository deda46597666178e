import type { URI } from '@emfkit/common-util';
import { LiteralError } from '@emfkit/ecore';
import { detached, documentNamed } from '@emfkit/ecore/internal/formats';
import { type Layout, type Slot, slotLabel, type State } from '@emfkit/ecore/internal/storage';
import type { Leftovers } from './leftovers.js';
import type { Source } from './source.js';
import type { Shape, Vocabulary } from './vocabulary.js';

/** Turns the text of attributes and elements into data values and references. `at` is the offset to blame. */
export class ValueReader {
  readonly #source: Source;
  readonly #vocabulary: Vocabulary;
  readonly #leftovers: Leftovers;
  readonly #literalOptions: { readonly timeZone: string };
  /** The other files, by how this one spells them. */
  readonly #documents = new Map<string, URI | null>();
  /** The attributes whose type is known to be loaded. */
  readonly #typed = new Set<Slot>();

  constructor(source: Source, vocabulary: Vocabulary, leftovers: Leftovers) {
    this.#leftovers = leftovers;
    if (source.original) source.original.files = this.#documents;
    this.#source = source;
    this.#vocabulary = vocabulary;
    this.#literalOptions = { timeZone: source.set.timeZone };
  }

  /** Reads an attribute of the latest start tag. */
  readAttribute(state: State, slot: Slot, index: number): void {
    const { xml, builder } = this.#source;
    const value = xml.attributeValues[index];
    const start = xml.attributeOffsets[index];
    const canWait = slot.isReference && slot.kind === 'stored' && start >= 0 && hasOnlyFragments(value);
    if (canWait) builder.linkInPlace(state, slot, start, start + value.length, xml.offset);
    else this.readAll(state, slot, value, xml.offset);
  }

  /** Reads a text that has all values of a feature, with spaces between them. */
  readAll(state: State, slot: Slot, text: string, at: number): void {
    if (slot.kind === 'computed' && !slot.changeable) {
      if (this.#source.original !== null) return;
      return this.#source.log.warn(
        'droppedContent',
        `${slotLabel(state, slot)} is computed, so its value is ignored`,
        at,
      );
    }
    if (slot.isReference) return this.#readReferences(state, slot, text, at);
    if (!slot.many) return this.readData(state, slot, text, at);
    this.#source.builder.setEmpty(state, slot);
    for (const word of wordsOf(text)) this.readData(state, slot, word, at);
  }

  /** Reads one data value. */
  readData(state: State, slot: Slot, text: string, at: number): void {
    const { codec } = slot;
    if (codec === null) return this.#illegal(state, slot, 'a feature map cannot be given as text', at);
    // A type that is not loaded always has a `text` codec, so only those need this check.
    if (codec.kind === 'text' && !this.#typed.has(slot)) {
      const missing = slot.feature.eType?.eProxyURI();
      if (missing && this.#source.conventions.forgivesMissing) this.#reportMissing(missing);
      else if (missing) return this.#illegal(state, slot, `its type ${missing.toString()} is not loaded`, at);
      this.#typed.add(slot);
    }
    try {
      this.#source.builder.add(state, slot, codec.parse(detached(text), this.#literalOptions));
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      this.#illegal(state, slot, error.message, at);
    }
  }

  /** Reads `xsi:nil`. */
  readNull(state: State, slot: Slot, at: number): void {
    if (slot.codec?.nullable ?? (!slot.many || slot.source !== null)) this.#source.builder.add(state, slot, null);
    else this.#illegal(state, slot, 'it cannot be nil', at);
  }

  /** Reads a reference that is a URI, as a proxy of the class `type` or else of the feature's. */
  readProxy(state: State, slot: Slot, href: string, type: string | null, at: number): void {
    const shape = this.shapeFor(state, slot, type, at);
    const proxy = shape && this.createProxy(shape.layout, href, at);
    if (proxy) this.#source.builder.link(state, slot, proxy, at);
  }

  createProxy(layout: Layout, href: string, at: number): State | null {
    const hash = href.indexOf('#');
    const document = this.#document(hash < 0 ? href : href.slice(0, hash));
    if (document === null) {
      this.#source.log.error('illegalValue', `'${href}' is not a URI`, at);
      return null;
    }
    return this.#source.builder.createProxy(layout, document, hash < 0 ? null : detached(href.slice(hash + 1)));
  }

  /** The class of a value of a reference: the one that `type` names, or the feature's. Reports it if there is none. */
  shapeFor(state: State, slot: Slot, type: string | null, at: number): Shape | null {
    const { log } = this.#source;
    const classifier = type === null ? (slot.type ?? slot.feature.eType) : this.#vocabulary.type(type);
    const shape = classifier && this.#vocabulary.shapeOf(classifier);
    if (shape === null && type !== null && this.#leftovers.keepsUnknown) {
      this.#leftovers.reportUnknown(...this.#vocabulary.whyNoClass(type));
      return this.#vocabulary.standIn(type, slot.type);
    }
    if (classifier?.eIsProxy() && this.#source.conventions.forgivesMissing) {
      const uri = classifier.eProxyURI() as URI;
      this.#reportMissing(uri);
      return this.#vocabulary.standIn(uri.fragment?.split('/').at(-1) || 'Object', null);
    }
    if (shape === null) {
      const missing = classifier?.eProxyURI()?.toString();
      const fault = missing === undefined ? 'has no class as its type' : `has the type ${missing}, which is not loaded`;
      if (type === null) log.error('unknownClass', `${slotLabel(state, slot)} ${fault}`, at);
      else log.error(...this.#vocabulary.whyNoClass(type), at);
    } else if (slot.type !== null && !shape.layout.conformsTo(slot.type)) {
      this.#illegal(state, slot, `class ${shape.layout.eClass.name} is no kind of ${slot.type.name}`, at);
      return null;
    }
    return shape;
  }

  #readReferences(state: State, slot: Slot, text: string, at: number): void {
    const { builder, log } = this.#source;
    if (hasOnlyFragments(text)) return builder.linkAll(state, slot, text, at);
    const words = wordsOf(text);
    for (let i = 0; i < words.length; i++) {
      const hasType = i + 1 < words.length && this.#isTypeName(words[i], words[i + 1]);
      const type = hasType ? words[i++] : null;
      const hash = words[i].indexOf('#');
      if (hash <= 0) {
        builder.link(state, slot, words[i].slice(hash + 1), at);
      } else if (type === null && slot.type?.abstract && this.#source.original === null) {
        const fault = `${slotLabel(state, slot)} has the abstract type ${slot.type.name}`;
        log.error('unknownClass', `${fault}, so '${words[i]}' needs the name of its class before it`, at);
      } else {
        this.readProxy(state, slot, words[i], type, at);
      }
    }
  }

  /** Whether a word names the class of the next, rather than being an id that has a colon. */
  #isTypeName(word: string, next: string): boolean {
    if (word.includes('#') || word.startsWith('/')) return false;
    const [hasPrefix, precedesURI] = [word.includes(':'), next.indexOf('#') > 0];
    return (hasPrefix && precedesURI) || ((hasPrefix || precedesURI) && this.#vocabulary.type(word) !== null);
  }

  #document(text: string): URI | null {
    let uri = this.#documents.get(text);
    if (uri === undefined) {
      const { uri: base, set, conventions } = this.#source;
      const name = detached(text);
      this.#documents.set(name, (uri = conventions.fileNamed?.(name, base) ?? documentNamed(set, base, name)));
    }
    return uri;
  }

  #reportMissing(type: URI): void {
    const message = `${type.trimFragment().toString()} cannot be found, so some types of the metamodel are not known`;
    this.#leftovers.reportUnknown('unknownPackage', message);
  }

  #illegal(state: State, slot: Slot, reason: string, at: number): void {
    this.#source.log.error('illegalValue', `illegal value for ${slotLabel(state, slot)}: ${reason}`, at);
  }
}

function hasOnlyFragments(text: string): boolean {
  return !text.includes('#') && !text.includes(':');
}

function wordsOf(text: string): string[] {
  return text.match(/[^ \t\n\r]+/g) ?? [];
}
