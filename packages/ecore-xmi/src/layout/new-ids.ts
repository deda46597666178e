import type { EObject, Resource, ResourceSet } from '@emfkit/ecore';
import { fileStamps } from '@emfkit/ecore/internal';
import {
  attributeIDOf,
  type Change,
  ContainerStep,
  CONTENTS,
  isAbsent,
  itemsOf,
  resourceOf,
  RootStep,
  type Slot,
  type State,
  stateOf,
  walk,
  watch,
  withFinalIDs,
  withLoaded,
} from '@emfkit/ecore/internal/storage';
import { type Original, originals, originOf } from '../document/original.js';

/** Where an id is kept: in an ID attribute, or for null as the `xmi:id`. */
type Place = Slot | null;

/** The objects that a file was read with. */
type File = Pick<Original, 'states'>;

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const ECLIPSE_UUID = /^_[\w-]{22}$/;
const HEX = /(?<=^|[-_])[\da-f]{8,}$/i;
const COUNTER = /\d+$/;

/** The objects that have had each id in a file. */
const owners = new WeakMap<File, Map<string, State>>();

/**
 * Gives each new object that enters a resource an id, if most similar objects in the file have one: in the same
 * attribute, and of the same form. A copy that comes with the id of its original gets another. Returns the function
 * that stops this.
 */
export function giveIDs(resource: Resource, original: Original): () => void {
  return giving(resource, idGiver(resource, original, original, wasReadWith(resource, original)));
}

/** As `giveIDs`, for a resource that came from no file. Its old objects are the examples, as far as they are loaded. */
export function giveIDsLike(resource: Resource, isOld: (state: State) => boolean): () => void {
  const home = stateOf(resource);
  let give: ((state: State) => void) | null = null;
  const giver = (): ((state: State) => void) => {
    const file = { states: [] as State[] };
    const note = (state: State): void => void (isOld(state) && !isAbsent(state) && file.states.push(state));
    withLoaded(home, () => walk(itemsOf(home.get(CONTENTS)) as readonly EObject[], note, true));
    return idGiver(resource, file, file, isOld);
  };
  const stops = [
    giving(resource, (state) => void (isOld(state) || (give ??= giver())(state))),
    watch(home, { after: ({ cause }) => void (cause === 'load' && (give = null)) }),
  ];
  return () => stops.forEach((stop) => stop());
}

function wasReadWith(resource: Resource, original: Original): (state: State) => boolean {
  return (state) => originOf(state, resource, original) !== undefined;
}

function giving(resource: Resource, give: (state: State) => void): () => void {
  const home = stateOf(resource);
  return watch(home, {
    after: (change) =>
      walk(
        entered(change, (each) => each === home),
        give,
        true,
      ),
  });
}

/**
 * As `giveIDs`, for the files that are created in a set. Each takes its style of ids from a loaded file whose root is
 * of the same package.
 */
export function giveIDsInNewFiles(set: ResourceSet): () => void {
  const givers = new WeakMap<Resource, (state: State) => void>();
  const packageOf = ({ contents }: Resource): unknown => contents.at(0)?.eClass().ePackage;
  const isNew = (resource: Resource): boolean =>
    !originals.has(resource) && (givers.has(resource) || !fileStamps.has(resource));
  const giverFor = (resource: Resource): ((state: State) => void) | undefined => {
    if (givers.has(resource)) return givers.get(resource);
    const peer = set.resources.find((each) => originals.has(each) && packageOf(each) === packageOf(resource));
    const original = peer && originals.get(peer);
    if (original) givers.set(resource, idGiver(resource, original, { states: [] }, wasReadWith(resource, original)));
    return givers.get(resource);
  };
  return watch(stateOf(set), {
    after(change) {
      for (const object of entered(change, (each) => isNew(each.notifier as Resource))) {
        const give = giverFor(object.eResource() as Resource);
        if (give !== undefined) walk([object], give, true);
      }
    },
  });
}

/** The objects that an edit has put into some resources. */
function entered({ cause, steps }: Change, isWanted: (resource: State) => boolean): EObject[] {
  if (cause !== 'edit') return [];
  return steps.flatMap((step) => {
    const home = step instanceof ContainerStep || step instanceof RootStep ? resourceOf(step.state) : null;
    return home !== null && isWanted(home) ? [step.state.object] : [];
  });
}

/** `original` shows which ids are usual, and `own` has the objects that the resource was read with. */
function idGiver(
  resource: Resource,
  original: File,
  own: File,
  isOld: (state: State) => boolean,
): (state: State) => void {
  const examples = new Map<unknown, string | null>();
  const counters = new Map<string, number>();

  function give(state: State): void {
    if (state.isProxy || withFinalIDs.has(state) || isOld(state)) return;
    for (const place of state.layout.idSlot?.isPlainData ? [state.layout.idSlot, null] : [null]) {
      const id = idIn(state, place);
      const example = id !== null && !isTaken(id, state) ? null : exampleFor(state, place);
      const fresh = example === null ? null : like(example, place, state);
      // The id is no step of the edit: it stays with the object, so a redo finds the same one.
      if (fresh !== null && place === null) state.openExtras().id = fresh;
      else if (fresh !== null && place !== null) state.set(place, place.codec?.parse(fresh));
      if ((fresh ?? id) !== null && !isTaken(fresh ?? (id as string), state))
        ownersIn(own).set(fresh ?? (id as string), state);
    }
  }

  /** A random id must be unique across files. Any other id need only be unique in its own file. */
  function isTaken(id: string, state: State): boolean {
    const isRandom = UUID.test(id) || ECLIPSE_UUID.test(id) || /[\da-f]{32}$/.test(id);
    const files = isRandom ? (resource.resourceSet?.resources.flatMap((each) => originals.get(each) ?? []) ?? []) : [];
    return [own, ...files].some((file) => {
      const owner = ownersIn(file).get(id);
      if (owner === undefined || owner === state || resourceOf(owner) === null) return false;
      return idIn(owner, null) === id || attributeIDOf(owner) === id;
    });
  }

  /** The id of a peer, if most peers have one there. Peers are of the same class or, failing that, have the same ID attribute. */
  function exampleFor({ layout }: State, place: Place): string | null {
    const key = place ?? layout;
    if (!examples.has(key)) {
      const { states } = original;
      const alike = states.filter((each) => each.layout.idSlot?.feature === layout.idSlot?.feature);
      const peers = [alike.filter((each) => each.layout === layout), alike, place ? [] : states].find(
        ({ length }) => length > 0,
      );
      const ids = (peers ?? []).flatMap((peer) => idIn(peer, place) ?? []);
      examples.set(key, ids.length * 2 > (peers?.length ?? 0) ? (ids.at(-1) as string) : null);
    }
    return examples.get(key) ?? null;
  }

  /** A new id of the shape of another. Null for an attribute whose values are the user's to choose, such as names. */
  function like(example: string, place: Place, state: State): string | null {
    const isText = place === null || place.codec?.kind === 'string' || place.codec?.kind === 'text';
    const isTechnical = place === null || /^(u{0,2}id|identifier)$/i.test(place.name);
    const sameCase = (hex: string, old: string): string => (/[A-F]/.test(old) ? hex.toUpperCase() : hex);
    // In a file that is loaded lazily, nobody knows which numbers are taken.
    const numbered = stateOf(resource).extras?.unloaded ? withRandomNumber : counted;
    let next: () => string;
    if (isText && UUID.test(example)) next = () => example.replace(UUID, (old) => sameCase(crypto.randomUUID(), old));
    else if (isText && ECLIPSE_UUID.test(example)) next = eclipseUUID;
    else if (isText && /[a-f]/i.test(HEX.exec(example)?.[0] ?? ''))
      next = () => example.replace(HEX, (old) => sameCase(randomHex(old.length), old));
    else if (COUNTER.test(example) && (isTechnical || /^\D{1,20}\d{1,9}$/.test(example)))
      next = () => numbered(example);
    else if (isText && isTechnical) next = eclipseUUID;
    else return null;
    for (;;) {
      const id = next();
      if (!isTaken(id, state) && !ownersIn(own).has(id) && withLoaded(state, () => resource.getEObject(id)) === null)
        return id;
    }
  }

  function counted(example: string): string {
    const stem = example.replace(COUNTER, '');
    const digits = example.slice(stem.length);
    const number = (counters.get(stem) ?? Number(digits.slice(-15))) + 1;
    counters.set(stem, number);
    return stem + String(number).padStart(digits.startsWith('0') ? digits.length : 0, '0');
  }

  return give;
}

function idIn(state: State, place: Place): string | null {
  return place === null ? (state.extras?.id ?? null) : attributeIDOf(state);
}

function ownersIn(original: File): Map<string, State> {
  let ids = owners.get(original);
  if (ids === undefined) {
    owners.set(original, (ids = new Map<string, State>()));
    for (const state of original.states.toReversed()) {
      for (const id of [idIn(state, null), attributeIDOf(state)]) if (id !== null) ids.set(id, state);
    }
  }
  return ids;
}

/** As `EcoreUtil.generateUUID` spells one: 16 bytes in base 64, after an underscore. */
function eclipseUUID(): string {
  const text = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(16))));
  return `_${text.slice(0, 22).replaceAll('+', '-').replaceAll('/', '_')}`;
}

/** The number has nine digits, so it fits into an `int`. */
function withRandomNumber(example: string): string {
  return example.replace(COUNTER, String(1e8 + (crypto.getRandomValues(new Uint32Array(1))[0] % 9e8)));
}

function randomHex(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => (byte & 15).toString(16)).join('');
}
