import type { URI } from '@emfkit/common-util';
import type { EAttribute, EEnumLiteral, EObject, Resource } from '@emfkit/ecore';
import { isEnum, uriOf } from '@emfkit/ecore';
import {
  idOf,
  itemsOf,
  keysOf,
  labelOf,
  latestProxyFor,
  resourceOf,
  rootSegmentOf,
  segmentOf,
  type Slot,
  spellingOf,
  type State,
  stateOf,
  targetFrom,
} from '@emfkit/ecore/internal/storage';
import { contentOf } from './file-content.js';
import { PatchError } from './patch-error.js';

/** The model before or after a patch that is being written. This class reads it as it is now. */
export class Side {
  /** For each list that was asked about: the names that several of its objects have. */
  readonly #namesakes = new Map<unknown, ReadonlySet<unknown>>();

  constructor(
    /** What the patch calls a resource. Undefined for one that it does not cover. */
    readonly nameOf: (resource: Resource) => string | undefined,
    /** What URIs are relative to. */
    private readonly base: URI | null,
  ) {}

  slotsOf({ layout }: State): readonly Slot[] {
    return layout.current().slots;
  }

  /** The literal that a value stands for, if the slot's type is an enum. */
  literalOf({ feature: { eType } }: Slot, name: string): EEnumLiteral | undefined {
    return (isEnum(eType) && eType.getEEnumLiteral(name)) || undefined;
  }

  contentOf(state: State, slot: Slot): readonly unknown[] | undefined {
    return contentOf(state, slot);
  }

  idOf(state: State): string | undefined {
    return state.extras?.id ?? undefined;
  }

  /** Whether an object that is not a proxy is in one of the patch's files. */
  holds(state: State): boolean {
    const home = resourceOf(state);
    return home !== null && this.nameOf(home.notifier as Resource) !== undefined;
  }

  /** The object that a value of `holder` stands for, or else the proxy that knows where that was last. */
  targetOf(holder: State, value: State): State {
    if (!value.isProxy) return value;
    const home = resourceOf(holder);
    const target = home && targetFrom(home, value);
    return target ? stateOf(target) : latestProxyFor(value);
  }

  /** The URI of a value of `holder` that the side does not hold, spelled as in the file where that is known. */
  hrefOf(holder: State, value: State): string {
    const target = this.targetOf(holder, value);
    const home = holder.object.eResource();
    const spelled = value.extras?.proxyURI ?? spellingOf(holder, target.object)?.uri;
    const uri = spelled && home?.resourceSet?.getEObject(spelled) === target.object ? spelled : uriOf(target.object);
    if (uri === null) {
      throw new PatchError('unwritable', `${labelOf(holder)} refers to ${labelOf(target)}, which is in no resource.`);
    }
    const file = uri.trimFragment();
    const name = home && file.equals(home.uri) ? this.nameOf(home) : undefined;
    return `${name ?? relativeTo(this.base, file)}${uri.fragment === null ? '' : `#${uri.fragment}`}`;
  }

  /** The addresses of some objects that the side holds. */
  addressesOf(states: readonly State[]): string[] {
    const paths = new Map<State, string>();
    return states.map((state) => {
      const resource = state.object.eResource() as Resource;
      const id = idOf(state);
      const leadsBack = id !== null && !id.startsWith('/') && resource.getEObject(id) === state.object;
      return `${this.nameOf(resource)}#${leadsBack ? id : this.#pathOf(state, paths)}`;
    });
  }

  #pathOf(state: State, known: Map<State, string>): string {
    const below: State[] = [];
    let top = state;
    for (; !known.has(top) && top.ownResource === null; top = top.container as State) below.push(top);
    let path = known.get(top) ?? `/${rootSegmentOf(top.ownResource as State, top)}`;
    known.set(top, path);
    for (const each of below.reverse()) known.set(each, (path = `${path}/${this.#segmentOf(each)}`));
    return path;
  }

  /** Prefers a name to a position, since a name stays valid when the list around it is edited. */
  #segmentOf(child: State): string {
    const [parent, slot] = [child.container as State, child.containment as Slot];
    const { isMetamodelElement } = parent.layout.current();
    const [stored, name] = [slot.kind === 'stored' && slot.many ? parent.get(slot) : undefined, storedNameOf(child)];
    if (stored === undefined || name === undefined || slot.hasKeys || isMetamodelElement) return segmentOf(child);
    let repeated = this.#namesakes.get(stored);
    if (repeated === undefined) {
      const seen = new Set<unknown>();
      const names = itemsOf(stored).map((sibling) => nameOf(stateOf(sibling as EObject)));
      this.#namesakes.set(stored, (repeated = new Set(names.filter((each) => seen.size === seen.add(each).size))));
    }
    const key = child.layout.slotNamed('name')?.feature as EAttribute;
    return repeated.has(name) ? segmentOf(child) : `@${slot.name}[${keysOf(child.object, [key])}]`;
  }
}

/** The text that a path takes for the name of an object, even if that is a default or no string. */
function nameOf(state: State): string | undefined {
  const slot = state.layout.slotNamed('name');
  const value: unknown = slot?.codec && !slot.many ? state.object.eGet(slot.feature) : null;
  return value === null ? undefined : slot?.codec?.print(value);
}

function storedNameOf(state: State): string | undefined {
  const slot = state.layout.slotNamed('name');
  return slot?.kind === 'stored' && slot.codec?.kind === 'string' && !slot.feature.transient
    ? nameOf(state)
    : undefined;
}

/** The text of a URI, relative where it can be. */
export function relativeTo(base: URI | null, uri: URI): string {
  if (base === null || uri.isRelative || base.isRelative || !base.isHierarchical) return uri.toString();
  if (uri.equals(base) && uri.lastSegment)
    return uri.lastSegment.includes(':') ? `./${uri.lastSegment}` : uri.lastSegment;
  const relative = uri.deresolve(base, { relativePath: 'always' });
  return (relative.isRelative && relative.hasRelativePath && relative.segments.length > 0 ? relative : uri).toString();
}
