import { type EClass, Ecore, type EObject, isClass, type ModelNotification, type ResourceSet } from '@emfkit/ecore';
import { layoutOf } from '@emfkit/ecore/internal/storage';
import { delegated, type Expression, innermost } from '@emfkit/ocl/internal';
import { EventFilter } from '@emfkit/ocl-eventmanager';
import type { Activation, Use } from './activations.js';
import { objectsIn } from './navigation.js';
import { isCheapTestOf, neutralValueOf, type Outline, textOf } from './outline.js';
import type { TraceStep } from './step.js';
import type { StepBuilder } from './step-builder.js';

/** A place where an expression reads the model. */
export interface Read {
  readonly filter: EventFilter;
  /** For an event that matches: the objects for which the value that is read has changed. */
  readonly subjects: (event: ModelNotification) => readonly EObject[];
  /** The steps at which the trace from those objects begins. */
  steps: TraceStep[];
  readonly text: string;
}

/** What the reads of an expression are made with. */
export interface Setting {
  readonly builder: StepBuilder;
  readonly outline: Outline;
  readonly keptLoop: Expression<'iterator'> | null;
}

const notifierOf = ({ notifier }: ModelNotification): EObject[] => objectsIn(notifier);
const valuesOf = ({ oldValue, newValue }: ModelNotification): EObject[] => [
  ...objectsIn(oldValue),
  ...objectsIn(newValue),
];

/** The read that an expression makes itself, if it makes one. */
export function readOf(activation: Activation, node: Expression, setting: Setting): Read[] {
  const read = (filter: EventFilter, subjects: Read['subjects'], source: Expression): Read[] => [
    { filter, subjects, steps: setting.builder.stepFor(activation, source), text: textOf(node) },
  ];
  if (node.kind === 'allInstances') return [extentRead(node, setting)];
  if (node.kind === 'opposite') return read(EventFilter.feature(node.reference), valuesOf, node.source);
  if (node.kind === 'property' && node.member.feature !== null) {
    const { type } = node.source;
    const position = onlyPositionUsed(node, setting.outline.parentOf(node));
    const subjects = (event: ModelNotification): EObject[] => (leavesAlone(event, position) ? [] : notifierOf(event));
    return read(
      EventFilter.feature(node.member.feature, type.kind === 'class' ? type.eClass : undefined),
      subjects,
      node.source,
    );
  }
  if (node.kind !== 'library') return [];
  const { name, receiver } = node.operation;
  if (name === 'toString') return printingReads(activation, node, setting);
  if (receiver !== 'EObject' || name === 'eClass') return [];
  return read(EventFilter.containment(), name.endsWith('Contents') ? notifierOf : valuesOf, node.source);
}

/** An object is printed by its label, which any attribute may be part of. Within a tuple or a map it is not traced. */
function printingReads(activation: Activation, node: Expression<'library'>, { builder }: Setting): Read[] {
  const steps = ['tuple', 'map'].includes(innermost(node.source.type).kind)
    ? [builder.end('all', node)]
    : builder.stepFor(activation, node.source);
  return [{ filter: EventFilter.notifierType(Ecore.EObject), subjects: notifierOf, steps, text: textOf(node) }];
}

function extentRead(node: Expression<'allInstances'>, { builder, outline, keptLoop }: Setting): Read {
  const loop = outline.parentOf(node);
  const neutral =
    loop?.kind === 'iterator' && loop.source === node && loop !== keptLoop ? neutralValueOf(loop) : undefined;
  // A new instance makes no difference if the loop would skip it.
  const matters =
    loop?.kind === 'iterator' && neutral !== undefined && isCheapTestOf(loop.variables[0], loop.body)
      ? builder.testOf(loop.variables[0], { condition: loop.body, admits: (value) => value !== neutral })
      : (): boolean => true;
  const isInstance = (object: EObject): boolean => node.eClass.isInstance(object);
  return {
    filter: EventFilter.insertionOrDeletion(node.eClass),
    subjects: ({ oldValue, newValue }) => [
      ...objectsIn(oldValue).filter(isInstance),
      ...objectsIn(newValue).filter(isInstance).filter(matters),
    ],
    steps: [builder.end(keptLoop?.source === node ? 'element' : 'all', node)],
    text: textOf(node),
  };
}

/** The position that `at` or `first` takes from a list, where nothing else of it is used. */
function onlyPositionUsed(list: Expression, user: Expression | undefined): number | undefined {
  if (user?.kind !== 'library' || user.source !== list) return undefined;
  const index = user.args.at(0);
  if (user.operation.name === 'first') return 0;
  return user.operation.name === 'at' && index?.kind === 'literal' && typeof index.value === 'number'
    ? index.value - 1
    : undefined;
}

function leavesAlone(event: ModelNotification, position: number | undefined): boolean {
  if (position === undefined || event.kind !== 'move') return false;
  return Math.max(event.oldValue, event.position) < position || Math.min(event.oldValue, event.position) > position;
}

/**
 * Whether a feature or an operation has code in TypeScript in any known class. What such code reads cannot be analysed.
 */
export function isOpaque({ member }: Use, models: ResourceSet): boolean {
  const { feature, operation } = member;
  const owner = (feature ?? operation)?.eContainingClass ?? null;
  if (owner === null || (feature !== null && !feature.derived && !feature.volatile)) return false;
  const classifiers = [
    owner,
    ...[owner.ePackage, ...models.packages].flatMap((each) => each?.eClassifiers.toArray() ?? []),
  ];
  return classifiers.filter(isClass).some((eClass: EClass) => {
    if (!owner.isSuperTypeOf(eClass)) return false;
    const layout = layoutOf(eClass);
    const code =
      feature === null
        ? layout.methods.filter(({ name }) => name === operation?.name).map(({ body }) => body)
        : [layout.slotOf(feature)?.code?.get];
    return code.some((each) => each !== undefined && !delegated.has(each));
  });
}
