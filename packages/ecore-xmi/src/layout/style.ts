import type { EStructuralFeature } from '@emfkit/ecore';
import { savedValues } from '@emfkit/ecore/internal/formats';
import type { Slot } from '@emfkit/ecore/internal/storage';
import type { FileText } from './file-text.js';
import { startsLine, type Tag, type Wrapping } from './tag.js';

/** How a file refers to one of its own objects: by a word in an attribute, with or without a `#`, or by an element. */
export type LocalForm = 'word' | 'hash' | 'idref' | 'href';

/** How a file writes one feature. A field is undefined if the file has no example for it. */
export interface FeatureStyle {
  /** Whether data values are elements. */
  isElement?: boolean;
  local?: LocalForm;
  /** Whether references to other files are words in an attribute. */
  encodesReferences?: boolean;
  /** Whether it is written even where it has its default. */
  statesDefault?: boolean;
}

/** How many elements are looked at, of all and for one feature. */
const SAMPLE = 400;
const SAMPLE_OF_FEATURE = 40;
/** This many unedited elements are enough to infer a file's line width without the edited ones. */
const ENOUGH = 10;

/** The formatting conventions of a file, inferred from a sample of its elements. New text follows them. */
export class Style implements Wrapping {
  width: number;
  hanging = '    ';
  quote = '"';
  /** What a child is indented by. Null in a file that does not give each element a line. */
  step: string | null = '  ';
  /** What stands before the `/>` of an empty element. Null in a file that writes two tags for those. */
  emptyTail: string | null = '';
  typeAttribute: string | null = null;
  /** Whether elements name their class even where it is that of their feature. */
  readonly alwaysNamesType: boolean;
  readonly encodesReferences: boolean;
  readonly #features = new Map<EStructuralFeature, FeatureStyle>();

  /** `width` is the one to assume if the file does not contradict it. `edited` are the elements that have changed. */
  constructor(
    private readonly file: FileText,
    readonly lineEnd: string,
    width: number,
    private readonly edited: { has(number: number): boolean },
  ) {
    const { states, parents, documentRoots } = file.original;
    const stride = Math.max(1, states.length / SAMPLE);
    const numbers = Array.from({ length: Math.min(states.length, SAMPLE) }, (_, i) => Math.floor(i * stride));
    const tags = new Map(
      numbers.filter((number) => !documentRoots.has(states[number])).map((n) => [n, file.tagAt(file.starts[n])]),
    );
    const inner = [...tags].filter(([number]) => file.starts[number] !== file.topStart);
    // An edit leaves a line shorter or longer than the tool would have, so an edited element is no evidence of the
    // width, even when the edit is reversed.
    const untouched = inner.filter(([number]) => !edited.has(number));
    this.width = this.#learnWidth(
      (untouched.length >= ENOUGH ? untouched : inner).map(([, tag]) => tag),
      width,
    );
    this.quote = [...tags.values()].findLast((tag) => tag.attributes.length > 0)?.attributes[0].quote ?? '"';
    const first = inner.at(0);
    if (first !== undefined) {
      const [number, { indent }] = first;
      const around = file.tagAt(parents[number] < 0 ? file.topStart : file.starts[parents[number]]).indent;
      const startsOwnLine = /[\r\n]/.test(file.text[file.starts[number] - indent.length - 1]);
      this.step = startsOwnLine ? indent.slice(around.length) : null;
    }
    const isHollow = ([, tag]: [number, Tag]): boolean => file.text.startsWith('</', tag.end);
    this.emptyTail = inner.find(([, tag]) => tag.isEmpty)?.[1].tail ?? (inner.some(isHollow) ? null : '');
    this.alwaysNamesType = this.#learnTypes(inner);
    this.encodesReferences = [...tags].some(([number, { attributes }]) =>
      attributes.some(({ name, raw }) => file.slotNamed(states[number].layout, name)?.isReference && /\S#/.test(raw)),
    );
  }

  /** How the file writes a feature. */
  of({ feature }: Slot): FeatureStyle {
    let style = this.#features.get(feature);
    if (style === undefined) this.#features.set(feature, (style = this.#learnFeature(feature)));
    return style;
  }

  /** Picks the width that the fewest attributes contradict. */
  #learnWidth(tags: readonly Tag[], assumed: number): number {
    const [wrapped, flat]: number[][] = [[], []];
    for (const tag of tags) {
      tag.attributes.slice(0, 50).forEach((attribute, index) => {
        (startsLine(attribute) ? wrapped : flat).push(tag.columnBefore(index));
        const indent = /[ \t]*$/.exec(attribute.gap)?.[0] ?? '';
        if (startsLine(attribute) && indent.startsWith(tag.indent)) this.hanging = indent.slice(tag.indent.length);
      });
    }
    const misfits = (width: number): number =>
      wrapped.filter((column) => column <= width).length + flat.filter((column) => column > width).length;
    const widths = wrapped.length === 0 ? [assumed, Infinity] : [80, Math.min(...wrapped) - 1, Math.max(0, ...flat)];
    return widths.reduce((best, width) => (misfits(width) < misfits(best) ? width : best));
  }

  /** Notes the name of the type attribute, and returns whether most elements that could do without it have it. */
  #learnTypes(tags: readonly [number, Tag][]): boolean {
    const { states, parents } = this.file.original;
    let [needless, plain] = [0, 0];
    for (const [number, tag] of tags) {
      const type = this.file.attributeFor(tag, 'type');
      const slot =
        parents[number] < 0 ? undefined : this.file.slotNamed(states[parents[number]].layout, `<${tag.name}`);
      this.typeAttribute ??= type?.name ?? null;
      if (slot?.feature.eType !== states[number].layout.eClass) continue;
      if (type === undefined) plain++;
      else needless++;
    }
    return needless > plain;
  }

  #learnFeature(feature: EStructuralFeature): FeatureStyle {
    const { file } = this;
    const { states, names } = file.original;
    const style: FeatureStyle = {};
    const uses = [...names].flatMap(([layout, slots]) =>
      [...slots].filter(([, slot]) => slot.feature === feature).map(([name, slot]) => ({ layout, name, slot })),
    );
    if (uses.length > 0 && uses.every(({ name }) => name.startsWith('<') === uses[0].name.startsWith('<')))
      style.isElement = uses[0].name.startsWith('<');
    const left = { set: SAMPLE_OF_FEATURE, unset: SAMPLE_OF_FEATURE };
    for (let number = 0; number < states.length && uses.length > 0 && left.set + left.unset > 0; number++) {
      for (const { layout, name, slot } of uses) {
        if (layout !== states[number].layout || file.ends[number] === file.starts[number]) continue;
        const kind = savedValues(states[number], slot) === undefined ? 'unset' : 'set';
        if (left[kind] === 0) continue;
        left[kind]--;
        const raw = file.tagAt(file.starts[number]).attributes.find((each) => each.name === name)?.raw;
        if (kind === 'unset') style.statesDefault ||= raw !== undefined && !this.edited.has(number);
        else if (slot.isReference && name.startsWith('<')) this.#learnElements(number, name.slice(1), style);
        else if (slot.isReference && raw !== undefined) learnWords(raw, style);
      }
    }
    return style;
  }

  #learnElements(number: number, name: string, style: FeatureStyle): void {
    const { file } = this;
    const part = file.contentOf(number).parts.find((each) => each.name === name);
    const tag = part && file.tagAt(part.start);
    const href = tag && file.attributeFor(tag, 'href')?.raw;
    if (tag && file.attributeFor(tag, 'idref')) style.local ??= 'idref';
    else if (href?.startsWith('#')) style.local ??= 'href';
    else if (href !== undefined) style.encodesReferences ??= false;
  }
}

/** Notes what the words of a reference attribute show. */
export function learnWords(raw: string, style: FeatureStyle): FeatureStyle {
  const last = raw.trim().split(/\s/).at(-1) || undefined;
  if (/\S#/.test(raw)) style.encodesReferences ??= true;
  if (/(^|\s)#[^\s:]*(\s|$)/.test(raw)) style.local ??= 'hash';
  else if (last !== undefined && !last.includes('#')) style.local ??= 'word';
  return style;
}
