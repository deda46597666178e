import type { DynamicEObject, EStructuralFeature, Resource } from '@emfkit/ecore';
import { CONTENTS, type State } from '@emfkit/ecore/internal/storage';
import { type Clash, type ConflictKind, mapThree, type Side, type Three } from '../rules/revision.js';
import { liveFeature, liveObject, liveValue, show } from '../versions/live-values.js';
import { type Reader, UNKNOWN } from '../versions/reader.js';
import type { Stranded } from './left-behind.js';

/** Two changes that cannot both be made. The model keeps our change until the conflict is settled. */
export interface Conflict {
  /** The kind of conflict. */
  readonly kind: ConflictKind;
  /** The file of our version that the conflict is in. */
  readonly resource: Resource;
  /** Our object or, if we have deleted it, theirs. Null for a conflict over the roots or the text around them. */
  readonly object: DynamicEObject | null;
  /**
   * For a conflict over the object as a whole, the feature that contains it. Null for the roots, an `xmi:id` and text.
   */
  readonly feature: EStructuralFeature | null;
  /**
   * What the base version has, which depends on the conflict:
   * - For a feature: its value as `eGet` gave it, with an array for a list.
   * - If the sides move or add the object to different places: the container, or the resource of a root.
   * - For `delete`, and for two objects with the same identity: the object.
   * - For `text`: the text.
   *
   * It is undefined if the version does not have the object.
   */
  readonly base: unknown;
  /** What our version had before the merge, as for `base`. */
  readonly ours: unknown;
  /** What their version has, as for `base`. */
  readonly theirs: unknown;
  /** One line for people, which names the object, the feature and what the sides did. */
  readonly message: string;
  /** The side that the conflict was resolved for, or null. */
  readonly settled: Side | null;
  /**
   * Resolves the conflict by giving the model one side's change, in one edit. You can call it again for the other side.
   */
  settle(side: Side): void;
}

/** The description of a conflict, without the members for resolving it. */
export type Account = Omit<Conflict, 'settled' | 'settle'>;

/** Describes a clash. The versions must be as they were before the merge. */
export function accountOf({ kind, object, feature: name, cause }: Clash, readers: Three<Reader>): Account {
  const [reader, state] = whereIs(object, readers);
  const resource = readers.ours.version.resources[reader.version.fileOf(reader.version.numberOf(state))];
  const subject = state.layout.eClass === null ? 'the roots' : show(state.object);
  const common = { kind, resource, object: liveObject(state) };

  if (name !== undefined && cause === undefined) {
    const feature = liveFeature(state, name);
    const values = mapThree(readers, (each) => {
      const description = each.describe(object);
      const list = description?.features
        .get(name)
        ?.map((value) => (name === UNKNOWN ? value.key : liveValue(each, value)));
      return description?.traits.get(name)?.many
        ? (list ?? [])
        : description && (list ? list[0] : (feature?.defaultValue ?? null));
    });
    const where = state.layout.eClass === null ? subject : `${name} of ${subject}`;
    const start = kind === 'add' ? 'both sides added the object;' : `was ${show(values.base)};`;
    const sides = `ours is ${show(values.ours)}, theirs is ${show(values.theirs)}`;
    return {
      ...common,
      feature,
      ...values,
      message: `${where}: ${kind === 'order' ? 'the orders differ: ' : ''}${start} ${sides}`,
    };
  }

  const list = reader.version.listOf(reader.version.numberOf(state));
  const feature = list === CONTENTS ? null : list.feature;
  const objects = mapThree(readers, (each) => each.stateOf(object)?.object);
  if (kind === 'delete') {
    const [deleter, keeper] = objects.ours ? ['they', 'we'] : ['we', 'they'];
    const other = whereIs(cause?.object ?? object, readers)[1];
    const what = other === state ? 'it' : show(other.object);
    const deeds = {
      edit: `changed ${what}`,
      move: `moved ${what}`,
      add: `added to ${what}`,
      refer: `refer to it from ${what}`,
    };
    return {
      ...common,
      feature,
      ...objects,
      message: `${subject}: ${deleter} deleted it, and ${keeper} ${deeds[cause?.did ?? 'edit']}`,
    };
  }
  if (cause !== undefined) {
    const theirs = readers.theirs.stateOf(cause.object)?.object;
    const message = `${name} of ${subject}: they gave the same one to another object, ${show(theirs)}`;
    return { ...common, feature: liveFeature(state, name as string), ...objects, theirs, message };
  }
  const places = mapThree(readers, (each) => {
    const place = each.describe(object)?.place;
    const owner = place ? each.stateOf(place.owner) : undefined;
    return {
      owner: owner?.notifier,
      text: owner?.layout.eClass ? `${place?.feature} of ${show(owner.object)}` : 'the roots',
    };
  });
  const start = { add: 'both sides added it', cycle: 'with the moves of both sides it would contain itself' }[
    kind as string
  ];
  const message = `${subject}: ${start ?? `was in ${places.base.text}`}; ours is in ${places.ours.text}, theirs is in ${places.theirs.text}`;
  return { ...common, feature, ...mapThree(places, ({ owner }) => owner), message };
}

/** Describes two changes of the same text around the values of a file. */
export function accountOfText(resource: Resource, state: State | null, texts: Three<string | undefined>): Account {
  const subject = state === null ? 'the file' : show(state.object);
  const [ours, theirs] = [texts.ours, texts.theirs].map((text) => show(text?.trim()));
  const message = `${subject}: both sides changed a comment or unknown XML; ours is ${ours}, theirs is ${theirs}`;
  return { kind: 'text', resource, object: state?.object ?? null, feature: null, ...texts, message };
}

/** A comment of theirs that cannot be carried over, whichever side is chosen. */
export function accountOfComment(resource: Resource, comment: string): Account {
  const message = `the files cannot be merged as text, so their comment ${show(comment)} is left out. Add it by hand`;
  return { ...accountOfText(resource, null, { base: undefined, ours: undefined, theirs: comment }), message };
}

/**
 * Describes a change of an object's comments or unknown XML that has not moved with the object into `resource`,
 * whichever side is chosen.
 */
export function accountOfStranded(resource: Resource, object: DynamicEObject, change: Stranded): Account {
  const [mover, author] = change.side === 'ours' ? ['they', 'our'] : ['we', 'their'];
  const deeds = [
    ...change.added.map((text) => `add ${show(text)}`),
    ...change.removed.map((text) => `remove ${show(text)}`),
  ];
  const message = `${show(object)}: ${mover} moved it to another file, so ${author} change of its comments or unknown XML is left out. By hand, ${deeds.join(', and ')}`;
  const texts = mapThree(change.remarks, (remarks) => (remarks.length > 0 ? remarks.join('\n') : undefined));
  return { kind: 'text', resource, object, feature: null, ...texts, message };
}

function whereIs(object: number, { ours, theirs }: Three<Reader>): [Reader, State] {
  const reader = ours.stateOf(object) ? ours : theirs;
  return [reader, reader.stateOf(object) as State];
}
