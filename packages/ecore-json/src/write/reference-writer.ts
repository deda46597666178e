import type { EClass, Resource } from '@emfkit/ecore';
import { Addresses, Piece } from '@emfkit/ecore/internal/formats';
import { entriesOf, segmentOf, type Slot, spellingOf, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { elementURI } from '../document/element-uris.js';
import type { Member } from '../document/shapes.js';
import type { Target } from './target.js';

/** The pieces that name one class. */
interface TypePieces {
  /** The type member. */
  readonly member: Piece;
  /** A reference up to its URI. */
  readonly reference: Piece;
}

/** Writes references, each on one line, and the names of classes. */
export class ReferenceWriter {
  readonly #target: Target;
  readonly #addresses: Addresses;
  readonly #types = new Map<EClass, TypePieces>();
  /** Where the children that were asked about stand in their feature maps. */
  readonly #entryPositions = new Map<unknown, number>();

  constructor(target: Target) {
    this.#target = target;
    this.#addresses = new Addresses(target.resource, target.uri, false, (child, home) => this.#segment(child, home));
  }

  typeMember(eClass: EClass): Piece {
    return this.#piecesOf(eClass).member;
  }

  /** Writes a reference of `holder` to `to`. */
  write(holder: State, member: Member | null, to: State): void {
    const { printer } = this.#target;
    const addresses = this.#addresses;
    const spelling = holder.extras?.spellings ? spellingOf(holder, to.object) : undefined;
    printer.piece(this.#piecesOf(spelling?.eClass ?? to.layout.eClass).reference);
    const isLocal = spelling === undefined && addresses.isLocal(to);
    const prefix = isLocal ? addresses.listPrefix(to) : null;
    if (prefix !== null) {
      printer.ascii('"');
      printer.piece(prefix);
      printer.digits(addresses.listPosition(to));
      return printer.ascii('" }');
    }
    const uri = spelling ? addresses.spell(spelling.uri) : isLocal ? addresses.fragment(to) : addresses.href(to);
    if (uri === null) this.#target.refuseDangling(holder, member, to);
    // Without a `#`, the URI of a whole file would be taken for an id.
    printer.string(uri === null || isLocal || uri.includes('#') ? (uri ?? '') : `${uri}#`);
    printer.ascii(' }');
  }

  #piecesOf(eClass: EClass): TypePieces {
    let pieces = this.#types.get(eClass);
    if (pieces === undefined) {
      const { shapes, settings } = this.#target;
      const member = `${JSON.stringify(shapes.of(eClass).typeMember)}: ${JSON.stringify(this.#typeName(eClass))}`;
      pieces = {
        member: new Piece(member),
        reference: new Piece(`{ ${member}, ${JSON.stringify(settings.referenceMember)}: `),
      };
      this.#types.set(eClass, pieces);
    }
    return pieces;
  }

  #typeName(eClass: EClass): string {
    const { shapes, resource, locations } = this.#target;
    const { typeStyle } = shapes.of(eClass);
    if (typeStyle !== 'uri') return eClass[typeStyle] ?? eClass.name;
    const metamodel = eClass.eResource();
    const location = metamodel && locations?.get(metamodel);
    if (location) {
      // The URI that was read may be a mapped one. It is kept unless the metamodel has moved.
      const document = resource.resourceSet?.getResource(location) === metamodel ? location : metamodel.uri;
      return `${this.#addresses.spell(document)}#${metamodel.getURIFragment(eClass)}`;
    }
    // A reader cannot know the namespace of a package that is in the very file that it reads.
    const known = metamodel === resource ? null : elementURI(eClass, resource.resourceSet);
    const uri = known ?? this.#addresses.href(stateOf(eClass)) ?? elementURI(eClass, null);
    if (uri === null) this.#target.refuse('unknownPackage', stateOf(eClass), null, 'it is in no package with an nsURI');
    return uri ?? '';
  }

  /** In a JSON file, the path to a child in a feature map leads through its entry. */
  #segment(child: State, home: State): string {
    const { source, name } = child.containment as Slot;
    const { resource, settings } = this.#target;
    const isInJSON =
      home.notifier === resource || (home.notifier as Resource).uri.fileExtension?.toLowerCase() === 'json';
    if (source === null || !isInJSON) return segmentOf(child);
    if (!this.#entryPositions.has(child.object)) {
      entriesOf(child.container as State, source).forEach(({ feature, value }, position) => {
        if ('containment' in feature && feature.containment) this.#entryPositions.set(value, position);
      });
    }
    return `@${source.name}.${this.#entryPositions.get(child.object)}/${settings.featureMapKeyAndValue ? 'value' : name}`;
  }
}
