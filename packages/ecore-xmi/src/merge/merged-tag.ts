import type { Attribute, Tag } from '../layout/tag.js';

/** One value for each version of a file: the common base, ours and theirs. */
export interface Three<T> {
  readonly base: T;
  readonly ours: T;
  readonly theirs: T;
}

/** A text in each version, or undefined where it is missing. */
export type Texts = Three<string | undefined>;

/** Merges a text that the two sides have changed differently. `what` identifies the text within its element. */
export type Join = (what: string, texts: Texts) => string | undefined;

/** The text that one side has changed, or what `both` gives. */
export function changedText<T>({ base, ours, theirs }: Three<T>, both: () => T): T {
  return theirs === base || theirs === ours ? ours : ours === base ? theirs : both();
}

/**
 * Applies their changes to our start tag, attribute by attribute. `owner` classifies an attribute: `model` if it holds
 * a model value, which a save corrects; `text` if it exists only in the text; `ours` if our version stays whatever they
 * did.
 */
export function mergeTag(
  { base, ours, theirs }: Three<Tag>,
  owner: (attribute: Attribute, isRemoved: boolean) => 'model' | 'text' | 'ours',
  join: Join,
): void {
  const find = ({ attributes }: Tag, name: string): Attribute | undefined =>
    attributes.find((each) => each.name === name);
  // A wrapped line is indented like its element, which may stand deeper in one version.
  const gapIn = (tag: Tag, attribute: Attribute | undefined): string | undefined =>
    attribute?.gap.replace(`\n${tag.indent}`, `\n${ours.indent}`);
  const quoted = (attribute: Attribute | undefined): string | undefined => attribute && attribute.quote + attribute.raw;
  const isInOldOrder =
    ours.attributes.map(({ name }) => name).join() === base.attributes.map(({ name }) => name).join();

  let index = 0;
  for (const name of new Set([...theirs.attributes, ...base.attributes].map((each) => each.name))) {
    const [old, our, their] = [find(base, name), find(ours, name), find(theirs, name)];
    const whose = owner((their ?? old) as Attribute, their === undefined);
    const texts = { base: quoted(old), ours: quoted(our), theirs: quoted(their) };
    const unquoted = { base: old?.raw, ours: our?.raw, theirs: their?.raw };
    const joined = (): string | undefined => {
      const raw = whose === 'text' ? changedText(unquoted, () => join(name, unquoted)) : our?.raw;
      return raw === undefined ? undefined : raw === our?.raw ? texts.ours : (their as Attribute).quote + raw;
    };
    const text = whose === 'ours' ? texts.ours : changedText(texts, joined);
    const at = our === undefined ? -1 : ours.attributes.indexOf(our);
    if (text === undefined) {
      if (our) ours.attributes.splice(at, 1);
      continue;
    }
    const gaps = { base: gapIn(base, old), ours: our?.gap, theirs: gapIn(theirs, their) };
    const gap = changedText(gaps, () => gaps.ours) ?? gaps.ours ?? gaps.theirs;
    const merged = {
      ...(their && our?.equals === old?.equals ? their : (our ?? their)),
      gap,
      quote: text[0],
      raw: text.slice(1),
    } as Attribute;
    if (our) ours.attributes.splice(at, 1);
    if (our && !(isInOldOrder && their)) index = at;
    ours.attributes.splice(index++, 0, merged);
  }
  ours.tail = changedText({ base: base.tail, ours: ours.tail, theirs: theirs.tail }, () => ours.tail);
}
