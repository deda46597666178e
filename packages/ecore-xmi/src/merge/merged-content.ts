import { groupBy } from '@emfkit/ecore/internal';
import type { Content, FileText, Part } from '../layout/file-text.js';
import { changedText, type Join, type Three } from './merged-tag.js';

/** The content of an element in one version. */
export interface Inside {
  readonly file: FileText;
  readonly content: Content;
  /** A key for the element of an object, which is the same for that object in all versions. */
  readonly identityOf: (part: Part) => unknown;
  /** A stretch of the file, with our line ends. */
  readonly adapted: (text: string) => string;
}

/** One thing in the merged content: a text, or the element of an object in one of the files. */
export interface Entry {
  lead: string;
  body: string | { readonly side: 'ours' | 'theirs'; readonly number: number };
  trail: string;
}

/** What the merge of some content has to ask. */
export interface Questions {
  readonly join: Join;
  /** Whether a part holds a value of the model, so that a save will correct it. */
  readonly isValue: (part: Part) => boolean;
  /** Whether the element of one of their objects is to be taken over. */
  readonly isNew: (part: Part) => boolean;
}

/**
 * Our content with their additions, their comments, and their changes to parts that are not objects. The elements of
 * our objects all stay where they are, since a save moves and drops them as the model says.
 */
export function mergeContent(insides: Three<Inside>, { join, isValue, isNew }: Questions): Entry[] {
  const { base, ours, theirs } = insides;
  const textOf = ({ file, adapted }: Inside, { start, end }: Part): string => adapted(file.text.slice(start, end));
  const [olds, our, their] = [base, ours, theirs].map((inside) => {
    const counts = new Map<string, number>();
    const keyOf = (part: Part): unknown => {
      if (part.number >= 0) return inside.identityOf(part) ?? part;
      const text = textOf(inside, part);
      return `${counts.set(text, (counts.get(text) ?? 0) + 1).get(text)} ${text}`;
    };
    return new Map(inside.content.parts.map((part) => [keyOf(part), part]));
  });

  // Where both sides have changed the same parts, those are merged as one text, which replaces the first of our parts.
  const replacements = new Map<Part, string | undefined>();
  const lacking = (parts: Map<unknown, Part>, others: Map<unknown, Part>): [unknown, Part][] =>
    [...parts].filter(([key, part]) => part.number < 0 && !others.has(key));
  const droppedByBoth = lacking(olds, their).filter(([key, part]) => !our.has(key) && !isValue(part));
  for (const [name, dropped] of groupBy(droppedByBoth, ([, part]) => part.name)) {
    const added = (parts: Map<unknown, Part>, others: Map<unknown, Part>): Part[] =>
      lacking(parts, olds).flatMap(([key, part]) => (part.name === name && !others.has(key) ? part : []));
    const [ourParts, theirParts] = [added(our, their), added(their, our)];
    const whole = (inside: Inside, parts: readonly Part[]): string | undefined =>
      parts.length === 0
        ? undefined
        : parts.map((part, i) => (i > 0 ? inside.adapted(part.lead) : '') + textOf(inside, part)).join('');
    const texts = {
      base: whole(
        base,
        dropped.map(([, part]) => part),
      ),
      ours: whole(ours, ourParts),
      theirs: whole(theirs, theirParts),
    };
    const text = changedText(texts, () => join(`<${name}`, texts));
    [...ourParts, ...theirParts].forEach((part, i) => replacements.set(part, i === 0 ? text : undefined));
  }
  const bodyOf = (side: 'ours' | 'theirs', part: Part): Entry['body'] | undefined =>
    part.number >= 0
      ? { side, number: part.number }
      : replacements.has(part)
        ? replacements.get(part)
        : textOf(insides[side], part);

  /** Their additions, by the part of ours that they follow. */
  const additions = new Map<Part | undefined, Entry[]>();
  let previous: Part | undefined;
  for (const [key, part] of their) {
    const isAdded = part.number >= 0 ? isNew(part) : !olds.has(key) && !our.has(key);
    const body = isAdded ? bodyOf('theirs', part) : undefined;
    previous = our.get(key) ?? previous;
    if (body === undefined) continue;
    const entry = { lead: theirs.adapted(part.lead), body, trail: part.trail };
    if (!additions.get(previous)?.push(entry)) additions.set(previous, [entry]);
  }

  const entries = additions.get(undefined) ?? [];
  let position = 0;
  for (const [key, part] of our) {
    const [old, other] = [olds.get(key), their.get(key)];
    const body = part.number < 0 && old && !other ? undefined : bodyOf('ours', part);
    const remark = (where: 'lead' | 'trail'): string =>
      other === undefined || other[where] === old?.[where]
        ? part[where]
        : mergeRemarks(
            `${where} ${position}`,
            { base: base.adapted(old?.[where] ?? ''), ours: part[where], theirs: theirs.adapted(other[where]) },
            join,
          );
    if (body !== undefined) entries.push({ lead: remark('lead'), body, trail: remark('trail') });
    for (const entry of additions.get(part) ?? []) entries.push(entry);
    position++;
  }
  return entries;
}

/** Merges white space that may have comments in it. */
export function mergeRemarks(what: string, texts: Three<string>, join: Join): string {
  return changedText(texts, () => {
    const [base, ours, theirs] = [texts.base, texts.ours, texts.theirs].map((text) => text.trim());
    if (theirs === base || theirs === ours) return texts.ours;
    return ours === base ? texts.theirs : (join(what, texts) as string);
  });
}
