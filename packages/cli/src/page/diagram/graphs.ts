/** What a diagram shows, before it has any places. */
import {
  type DynamicEObject,
  type EClass,
  type EClassifier,
  type EPackage,
  type EReference,
  type ETypedElement,
  isClass,
  isEnum,
} from '@emfkit/ecore';
import { followsEType, valuesOfFeature } from '@emfkit/ecore/internal';
import type { EditingDomain } from '@emfkit/edit';
import { counted, nameOf } from '@emfkit/edit-ui/internal';

export interface Box {
  readonly title: string;
  /** A small line above the title. */
  readonly kind: string;
  readonly lines: readonly string[];
}

export interface Edge {
  readonly from: number;
  readonly to: number;
  /** `inherits` runs from the supertype, so that it comes above. */
  readonly kind: 'inherits' | 'contains' | 'refers' | 'mutual';
  readonly label: string;
}

export interface Graph {
  /** What it is of. It names the saved file too. */
  readonly title: string;
  /** What it leaves out. */
  readonly note: string;
  readonly direction: 'TB' | 'LR';
  readonly boxes: readonly Box[];
  readonly edges: readonly Edge[];
  /** What each box stands for. */
  readonly subjects: readonly unknown[];
}

/** An array or a list. */
interface Several {
  readonly length: number;
  slice(from: number, to: number): DynamicEObject[];
}

/** More boxes than this cannot be read at once. */
const MOST_CLASSES = 60;
const MOST_NEIGHBOURS = 30;
const MOST_PER_FEATURE = 12;
const MOST_LINES = 12;

/** The classes of a package with their supertypes and enumerations. Of a large one, those around `focus`. */
export function classGraph(ePackage: EPackage, focus: EClassifier | null): Graph {
  const own = ePackage.eClassifiers.toArray().filter((each) => isClass(each) || isEnum(each));
  const used = (type: EClassifier): EClassifier[] =>
    isClass(type) ? [...type.eSuperTypes, ...type.eStructuralFeatures.flatMap(({ eType }) => eType ?? [])] : [];
  const isAround = own.length > MOST_CLASSES && focus !== null;
  const core = isAround ? [focus] : own;
  const users = isAround ? own.filter((each) => used(each).includes(focus)) : [];
  const wanted = [...new Set([...core, ...core.flatMap(used), ...users])].filter(
    (each) => isClass(each) || isEnum(each),
  );
  const subjects = wanted.slice(0, isAround ? MOST_NEIGHBOURS : MOST_CLASSES);
  const indexOf = (type: EClassifier | null): number => subjects.indexOf(type as EClass);

  const edges: Edge[] = [];
  const drawn = new Set<EReference>();
  for (const [from, type] of subjects.entries()) {
    if (!isClass(type)) continue;
    for (const parent of type.eSuperTypes)
      if (indexOf(parent) >= 0) edges.push({ from: indexOf(parent), to: from, kind: 'inherits', label: '' });
    for (const reference of type.eReferences) {
      const { eType, eOpposite, containment, container, derived } = reference;
      const isOfInterest = core.includes(type) || eType === focus;
      if (
        indexOf(eType) < 0 ||
        !isOfInterest ||
        (isAround && derived) ||
        drawn.has(reference) ||
        (container && core.includes(eType as EClass))
      )
        continue;
      if (eOpposite !== null) drawn.add(eOpposite);
      const label = [reference, ...(eOpposite && eOpposite !== reference ? [eOpposite] : [])]
        .map((end) => `${end.name ?? ''}${boundsOf(end)}`)
        .join(' / ');
      edges.push({ from, to: indexOf(eType), kind: containment ? 'contains' : eOpposite ? 'mutual' : 'refers', label });
    }
  }

  const boxOf = (type: EClassifier): Box => {
    const title = type.eIsProxy() ? String(type.eProxyURI()) : type.name || '(unnamed)';
    if (type.ePackage !== ePackage) return { title, kind: `from ${type.ePackage?.name ?? 'elsewhere'}`, lines: [] };
    if (!isClass(type))
      return {
        title,
        kind: 'enumeration',
        lines: cut(isEnum(type) ? type.eLiterals.map(({ name }) => name ?? '') : []),
      };
    const attributes = type.eAttributes.map(
      (each) => `${each.name ?? ''}${each.eType ? ` : ${each.eType.name}` : ''}${boundsOf(each)}`,
    );
    const lines = [...attributes, ...type.eOperations.map(({ name }) => `${name ?? ''}()`)];
    return { title, kind: type.interface ? 'interface' : type.abstract ? 'abstract' : '', lines: cut(lines) };
  };
  const shown = `${subjects.length} of ${counted(Math.max(own.length, wanted.length), 'class', 'classes')}`;
  const note = isAround
    ? `${shown}: those around ${focus.name}.`
    : subjects.length < wanted.length
      ? `${shown}. Select one to see those around it.`
      : '';
  return { title: ePackage.name || 'package', note, direction: 'TB', boxes: subjects.map(boxOf), edges, subjects };
}

/** An object with its container, its children, what it refers to and what refers to it. */
export function neighbourGraph({ providers, crossReferences }: EditingDomain, centre: DynamicEObject): Graph {
  const subjects = [centre];
  const edges: Edge[] = [];
  let left = 0;
  const join = (others: Several, reference: EReference, isIncoming: boolean): void => {
    const kind = reference.containment ? 'contains' : reference.eOpposite ? 'mutual' : 'refers';
    const some = others.slice(0, MOST_PER_FEATURE);
    left += others.length - some.length;
    for (const other of some) {
      if (!subjects.includes(other) && subjects.length <= MOST_NEIGHBOURS) subjects.push(other);
      const index = subjects.indexOf(other);
      if (index < 0) left++;
      else edges.push({ from: isIncoming ? index : 0, to: isIncoming ? 0 : index, kind, label: reference.name });
    }
  };
  const [container, containment] = [centre.eContainer(), centre.eContainmentFeature()];
  if (container && containment) join([container], containment, true);
  const stored = centre.eClass().eAllReferences.filter(({ derived, container }) => !derived && !container);
  // Of a long list, only the start is read.
  const valuesOf = (reference: EReference): Several =>
    (reference.many ? centre.eList(reference) : valuesOfFeature(centre, reference)) as Several;
  for (const reference of stored) if (!reference.containment) join(valuesOf(reference), reference, false);
  const incoming = new Map<EReference, DynamicEObject[]>();
  for (const { object, feature } of crossReferences.referencesTo(centre)) {
    if (object === centre || stored.includes(feature.eOpposite as EReference) || followsEType(object, feature))
      continue;
    if (incoming.get(feature)?.push(object) === undefined) incoming.set(feature, [object]);
  }
  for (const [reference, objects] of incoming) join(objects, reference, true);
  for (const reference of stored) if (reference.containment) join(valuesOf(reference), reference, false);

  const values = providers
    .properties(centre)
    .filter((each) => each.feature && 'eAttributeType' in each.feature && !each.feature.derived && each.isSet());
  const lines = values.map(
    ({ id, value, textOf }) => `${id} = ${[value()].flat().slice(0, MOST_LINES).map(textOf).join(', ')}`,
  );
  const boxes = subjects.map((each) => ({
    // `text` waits for an object that is not loaded, and `nameOf` would not.
    title: providers.text(each) && nameOf(providers, each),
    kind: each.eClass().name,
    lines: each === centre ? cut(lines) : [],
  }));
  return {
    title: boxes[0].title,
    note: left > 0 ? `${counted(left, 'more neighbour is', 'more neighbours are')} left out.` : '',
    direction: 'LR',
    boxes,
    edges,
    subjects,
  };
}

function boundsOf({ lowerBound, upperBound }: ETypedElement): string {
  const upper = upperBound < 0 ? '*' : String(upperBound);
  return lowerBound === 0 && upperBound === 1
    ? ''
    : ` [${lowerBound === upperBound ? upper : `${lowerBound}..${upper}`}]`;
}

function cut(lines: readonly string[]): readonly string[] {
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES - 1), `… ${lines.length - MOST_LINES + 1} more`]
    : lines;
}
