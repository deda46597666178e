import type { URI } from '@emfkit/common-util';
import { Ecore, isClass } from '@emfkit/ecore';
import { ECORE_URI } from '@emfkit/ecore/internal';
import { detached, documentNamed } from '@emfkit/ecore/internal/formats';
import { slotLabel, type State, stateOf } from '@emfkit/ecore/internal/storage';
import type { Member, Shape } from '../document/shapes.js';
import { Kind, type Node } from '../text/syntax-tree.js';
import type { Source } from './source.js';
import type { Types } from './types.js';

/** Reads the objects that have a `$ref`. */
export class ReferenceReader {
  readonly #source: Source;
  readonly #types: Types;
  /** The other files, by how this one spells them. */
  readonly #documents = new Map<string, URI | null>();

  constructor(source: Source, types: Types) {
    this.#source = source;
    this.#types = types;
  }

  /** Reads a value of a reference. `ref` is the value of its `$ref`. */
  read(state: State, member: Member, object: Node, ref: Node): void {
    const { tree, builder, lessons } = this.#source;
    const { slot } = member;
    if (!tree.isScalar(ref) || tree.kind(ref) === Kind.null) return this.#source.expected(state, slot, 'a URI', ref);
    const at = tree.start(ref);
    if (tree.kind(ref) === Kind.string && isPlainFragment(tree.file.codes, at + 1, tree.end(ref) - 1))
      return builder.linkInPlace(state, slot, at + 1, tree.end(ref) - 1, at);
    const text = tree.scalar(ref);
    if (!text.includes('#') || lessons.oddIDs.has(text)) return builder.link(state, slot, text, at);
    const declared = declaredShape(this.#source, member);
    const type = this.#types.typeNodeOf(object, declared);
    if (text.startsWith('#') && type < 0) return builder.link(state, slot, text.slice(1), at);
    // Ecore's types are linked at once, so that instances later in this file can have values of them.
    const builtIn =
      slot.name === 'eType' && text.startsWith(`${ECORE_URI}#`)
        ? this.#types.elementAt(ECORE_URI, text.slice(ECORE_URI.length + 1))
        : null;
    if (builtIn !== null && slot.isMeta) return builder.link(state, slot, stateOf(builtIn), at);
    const proxy = this.proxy(text, ref, type, declared ?? this.#source.shapes.of(Ecore.EObject));
    if (proxy === null) return;
    if (slot.type !== null && !proxy.layout.conformsTo(slot.type))
      return this.#source.illegal(
        state,
        slot,
        `class ${proxy.layout.eClass.name} is no kind of ${slot.type.name}`,
        ref,
      );
    // In this format every reference may lead to another file.
    if (!slot.resolvesProxies && !slot.containment) proxy.openExtras().alwaysResolves = true;
    if (slot.containment) builder.addChild(state, slot, proxy);
    else builder.link(state, slot, proxy, at);
  }

  /** Makes the proxy for a URI. `type` is the value of the type member beside it, or -1. */
  proxy(text: string, ref: Node, type: Node, declared: Shape): State | null {
    const hash = text.includes('#') ? text.indexOf('#') : text.length;
    const [location, fragment] = [text.slice(0, hash), detached(text.slice(hash + 1))];
    const document = this.#document(location);
    if (document === null) {
      this.#source.error('illegalValue', `'${text}' is not a URI`, ref);
      return null;
    }
    const shape = type < 0 ? declared : this.#types.shapeAt(type, declared);
    if (shape === null) return null;
    // If the target is in a known package, its real class replaces a type that is missing or wrong.
    const known = this.#types.elementAt(location, fragment);
    const isRight = known === null || (type >= 0 && shape.layout.eClass.isInstance(known));
    return this.#source.builder.createProxy(isRight ? shape.layout : stateOf(known).layout, document, fragment || null);
  }

  #document(text: string): URI | null {
    let uri = this.#documents.get(text);
    if (uri === undefined) {
      const { resourceSet, uri: base } = this.#source.context;
      this.#documents.set(text, (uri = documentNamed(resourceSet, base, detached(text))));
    }
    return uri;
  }
}

/** The shape of a reference's own type, unless that is missing or not loaded. */
export function declaredShape({ shapes }: Source, { type }: Member): Shape | null {
  return isClass(type) && !type.eIsProxy() ? shapes.of(type) : null;
}

/** Says why a reference has no `declaredShape`. */
export function whyNoType(state: State, { slot, type }: Member): string {
  const missing = type?.eProxyURI()?.toString();
  const fault = missing === undefined ? 'has no class as its type' : `has the type ${missing}, which is not loaded`;
  return `${slotLabel(state, slot)} ${fault}`;
}

/** Whether some characters are one fragment as they stand: they have no `#`, no space and no escape. */
function isPlainFragment(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code <= 0x20 || code === 0x23 || code === 0x5c) return false;
  }
  return start < end;
}
