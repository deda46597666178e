import type { URI } from '@emfkit/common-util';
import { lastPaths, respelled, standingFor } from '../change/resolving.js';
import { isSpellable, rootSegmentOf, segmentOf } from '../resource/fragments.js';
import { idOf, objectsByID, repeatedIDs } from '../resource/id-index.js';
import { nameIndexes } from '../resource/name-index.js';
import type { Resource } from '../resource/resource.js';
import { positionInList } from '../store/contents.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import { Piece } from './byte-sink.js';

/** Where an object is: the resource that stores it, and its path there. */
interface Place {
  readonly resource: State | null;
  readonly path: string;
  /** By `Slot.index`: the common prefix of the paths of the objects in that list. */
  readonly prefixes: (Piece | null | undefined)[];
}

function placeAt(resource: State | null, path: string): Place {
  return { resource, path, prefixes: [] };
}

const NOWHERE: Place = /* @__PURE__ */ placeAt(null, '');

/** Spells the references of one save. It remembers the paths of containers, which keeps the whole save linear. */
export class Addresses {
  /** How the file should name another file, if not by a relative URI. */
  nameOfFile: ((uri: URI) => string | undefined) | null = null;
  readonly #home: State;
  readonly #places = new Map<State, Place>();
  readonly #documents = new Map<URI, string>();
  #ids: Map<string, State> | null = null;
  #repeated: Set<string> | null = null;
  #lastContainer: State | null = null;
  #lastPlace = NOWHERE;

  /** `base` is where the file goes. With `keepsPlatformURIs`, those into other projects stay absolute. */
  constructor(
    private readonly resource: Resource,
    private readonly base: URI,
    private readonly keepsPlatformURIs: boolean,
    /** The part of a path that leads to a child, in the resource that stores it. */
    private readonly segment: (child: State, resource: State) => string = segmentOf,
  ) {
    this.#home = stateOf(resource);
  }

  /** Whether a reference to an object needs only a fragment. This is also true for an object in no resource. */
  isLocal(target: State): boolean {
    if (target.isProxy) return false;
    const resource = this.#resourceOf(target);
    return resource === this.#home || resource === null;
  }

  /** The fragment of an object that is no proxy, or `null` if it is in no resource. */
  fragment(target: State): string | null {
    const name = nameIndexes.get(this.#resourceOf(target) ?? this.#home)?.nameOf(target);
    if (name !== undefined) return name;
    const id = idOf(target);
    if (id !== null && this.#leadsBack(id, target)) return id;
    if (target.ownResource !== null) return `/${rootSegmentOf(target.ownResource, target)}`;
    const place = this.#placeOf(target.container);
    return place.resource === null ? null : `${place.path}/${this.segment(target, place.resource)}`;
  }

  /**
   * The part of an object's fragment before its position in its list, or `null` if the fragment does not have that
   * common form. Writing the two parts separately avoids making a string for each reference. No format needs to escape
   * anything in the prefix.
   */
  listPrefix(target: State): Piece | null {
    const { container, containment: slot } = target;
    if (container === null || slot === null || target.extras !== null || target.layout.idSlot !== null) return null;
    const place = this.#placeOf(container);
    // This also brings the slot up to date, if the metamodel was edited.
    const { isMetamodelElement } = container.layout.current();
    const isPlain = slot.many && slot.kind === 'stored' && !slot.hasKeys && !isMetamodelElement;
    if (!isPlain || place.resource === null) return null;
    const known = place.prefixes[slot.index];
    if (known !== undefined) return known;
    const prefix = `${place.path}/@${slot.name}.`;
    const isUsable = /^[\w@/.]*$/.test(prefix) && !nameIndexes.has(place.resource);
    return (place.prefixes[slot.index] = isUsable ? new Piece(prefix) : null);
  }

  /** What follows the `listPrefix` of an object. */
  listPosition(target: State): number {
    return positionInList(target, (target.container as State).get(target.containment as Slot));
  }

  /** The URI of an object as the file has it, or `null` if the object is in no resource. */
  href(target: State): string | null {
    if (target.isProxy) return this.#hrefOfProxy(target);
    const resource = this.#resourceOf(target)?.notifier as Resource | undefined;
    return resource === undefined ? null : `${this.#document(resource.uri)}#${this.fragment(target)}`;
  }

  /** A URI as the file has it: relative to the file where it can be. */
  spell(uri: URI): string {
    const document = this.#document(uri.trimFragment());
    return uri.fragment === null ? document : `${document}#${uri.fragment}`;
  }

  /** A proxy that is bound keeps its URI for as long as that leads to its target. */
  #hrefOfProxy(proxy: State): string | null {
    const { proxyURI, resolvedTo, discarded } = proxy.openExtras();
    if (resolvedTo === null && !discarded) return this.spell(proxyURI as URI);
    const target = resolvedTo === null ? proxy : stateOf(standingFor(this.#home, proxy));
    const uri = (resolvedTo && respelled(this.#home, proxyURI as URI, proxy)) ?? target.object.eProxyURI();
    if (uri === null) return this.href(target);
    // An unload may have given the proxy an id that a reader would not find. A fragment that came from a file is kept.
    const fragment = uri.fragment ?? '';
    const isAsRead = !discarded && fragment === proxyURI?.fragment;
    if (isAsRead || fragment.startsWith('/') || isSpellable(fragment)) return this.spell(uri);
    return this.spell(uri.appendFragment((target.isProxy ? lastPaths.get(target) : this.fragment(target)) ?? fragment));
  }

  /**
   * Whether a reader would find `target` by this id. It would take some ids for a hint, and would resolve a repeated id
   * to the first object that has it.
   */
  #leadsBack(id: string, target: State): boolean {
    const resource = this.#resourceOf(target);
    if (resource === null || !isSpellable(id)) return false;
    if (resource !== this.#home || id.endsWith('?'))
      return (resource.notifier as Resource).getEObject(id) === target.notifier;
    const { contents } = this.resource;
    return (
      !(this.#repeated ??= repeatedIDs(contents)).has(id) || (this.#ids ??= objectsByID(contents)).get(id) === target
    );
  }

  #document(uri: URI): string {
    let text = this.#documents.get(uri);
    if (text === undefined) {
      text = uri.equals(this.resource.uri) ? '' : (this.nameOfFile?.(uri) ?? this.#relative(uri).toString());
      this.#documents.set(uri, text);
    }
    return text;
  }

  #relative(uri: URI): URI {
    const { base } = this;
    if (uri.isRelative || base.isRelative || !base.isHierarchical) return uri;
    if (this.keepsPlatformURIs && uri.isPlatform && uri.segments[0] !== base.segments[0]) return uri;
    const relative = uri.deresolve(base, { relativePath: 'always' });
    return relative.isRelative && relative.hasRelativePath ? relative : uri;
  }

  #resourceOf(state: State): State | null {
    return state.ownResource ?? this.#placeOf(state.container).resource;
  }

  #placeOf(container: State | null): Place {
    if (container === null) return NOWHERE;
    if (container !== this.#lastContainer) this.#lastPlace = this.#findPlace(container);
    this.#lastContainer = container;
    return this.#lastPlace;
  }

  #findPlace(container: State): Place {
    let place = this.#places.get(container);
    if (place !== undefined) return place;
    const below: State[] = [];
    let state: State | null = container;
    for (; state !== null && (place = this.#places.get(state)) === undefined; state = state.container) {
      below.push(state);
      if (state.ownResource !== null) break;
    }
    place ??= NOWHERE;
    for (const each of below.reverse()) {
      const own = each.ownResource;
      if (own !== null) place = placeAt(own, `/${rootSegmentOf(own, each)}`);
      else if (place.resource !== null)
        place = placeAt(place.resource, `${place.path}/${this.segment(each, place.resource)}`);
      this.#places.set(each, place);
    }
    return place;
  }
}
