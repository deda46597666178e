import type { EClass, EObject, ModelNotification, ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import type { Body, Expression } from '@emfkit/ocl/internal';
import { EventFilter, isSynthetic } from '@emfkit/ocl-eventmanager';
import { optionsOf } from '../contexts.js';
import { activationsOf, nodesOf } from './activations.js';
import { objectsIn } from './navigation.js';
import { Outline, premiseOf, textOf } from './outline.js';
import { isOpaque, type Read, readOf } from './reads.js';
import { simplified, type TraceStep } from './step.js';
import { StepBuilder } from './step-builder.js';

/** How a trace got to an object at a step. */
export interface Trail {
  readonly step: TraceStep;
  readonly object: EObject;
  readonly from: Trail | Cause;
}

/** What a trace starts from. */
export interface Cause {
  readonly event: ModelNotification | null;
  /** The part of the expression that the event concerns. */
  readonly text: string;
}

/** What some events may have changed, each with the way that it was found. */
export class Impact {
  /** Set if the value may differ for any context. */
  all: Trail | Cause | null = null;
  /** The contexts whose value may differ. They may have left the model since. */
  readonly contexts = new Map<EObject, Trail | Cause>();
  /** Those of the contexts for which something that the kept loop reads itself may differ. */
  readonly disturbed = new Set<EObject>();
  /** The elements of the kept loop whose part in it may differ, for any context. */
  readonly elements = new Map<EObject, Trail>();
  /** The subset of `elements` for which the result of the loop's premise may differ too. */
  readonly unsettled = new Set<EObject>();
}

/** Where a read is: outside the kept loop, in the part of its body that comes after a premise, or elsewhere in it. */
type Zone = 'outside' | 'conclusion' | 'loop';

/** What to analyse. */
export interface Subject {
  readonly context: EClass<EObject>;
  /** The expression; for an invariant also its message. */
  readonly bodies: readonly Body[];
  /** Which instances of the context class to report just because they are added or removed. */
  readonly members: 'none' | 'inserted' | 'insertedOrDeleted';
  readonly keptLoop?: Expression<'iterator'> | null;
}

/**
 * Traces from changes back to the contexts of an expression, over the model as it is after them.
 *
 * This is sound for the following reason. If a value differs, consider the first read in its old evaluation that now
 * gives something else. All reads before it are unchanged, so the path from `self` to the changed object still exists,
 * and the conditions along that path still hold.
 */
export class Tracer {
  readonly filter: EventFilter;
  readonly #reads: readonly (Read & { readonly zone: Zone })[];
  readonly #result: readonly TraceStep[];
  /** A use of code that cannot be analysed. */
  readonly #opaque: Expression | undefined;
  readonly #members: EventFilter;

  constructor(
    models: ResourceSet,
    private readonly subject: Subject,
  ) {
    const { context, bodies, members, keptLoop = null } = subject;
    const activations = activationsOf(bodies);
    const outline = new Outline(new Set(activations.map(({ body }) => body.expression)));
    const nodes = activations.flatMap((activation) =>
      nodesOf(activation.body.expression).map((node) => ({ activation, node })),
    );
    const literals = nodes.flatMap(({ activation, node }) => (node.kind === 'object' ? { activation, node } : []));
    const builder = new StepBuilder(models, outline, keptLoop, optionsOf(bodies[0], models), literals);
    const inLoop = new Set(keptLoop === null ? [] : nodesOf(keptLoop));
    const body = keptLoop !== null && premiseOf(keptLoop) !== null ? (keptLoop.body as Expression<'library'>) : null;
    const conclusion = new Set(body?.args.flatMap(nodesOf));
    const reads = nodes.flatMap(({ activation, node }) => {
      const isInLoop = keptLoop !== null && (inLoop.has(node) || activation.callers.length > 0);
      const zone: Zone =
        conclusion.has(node) && activation.callers.length === 0 ? 'conclusion' : isInLoop ? 'loop' : 'outside';
      return readOf(activation, node, { builder, outline, keptLoop }).map((read) => ({ ...read, zone }));
    });
    const result = builder.stepFor(activations[0], bodies[0].expression);
    builder.finish();

    const shared = simplified(builder.steps);
    const kept = (steps: readonly TraceStep[]): TraceStep[] => steps.flatMap((step) => shared.get(step) ?? []);
    this.#reads = reads.map((read) => ({ ...read, steps: kept(read.steps) })).filter(({ steps }) => steps.length > 0);
    this.#result = kept(result);
    this.#opaque = nodes.find(
      ({ node }) => (node.kind === 'property' || node.kind === 'call') && isOpaque(node, models),
    )?.node;
    this.#members =
      members === 'none'
        ? EventFilter.or()
        : EventFilter[members === 'inserted' ? 'insertion' : 'insertionOrDeletion'](context);
    const filters = this.#reads
      .map(({ filter }) => filter)
      .filter((filter, i, all) => all.findIndex((each) => each.equals(filter)) === i);
    this.filter =
      this.#opaque === undefined
        ? EventFilter.or(...filters, ...(members === 'none' ? [] : [this.#members]))
        : EventFilter.and();
  }

  impactOf(events: Iterable<ModelNotification>): Impact {
    const impact = new Impact();
    const traces: Partial<Record<Zone, Trace>> = {};
    for (const event of events) {
      if (event.isTouch) continue;
      if (this.#opaque !== undefined)
        impact.all ??= { event, text: `${textOf(this.#opaque)}, whose code may read anything` };
      if (this.#members.matches(event)) this.#noteMembers(event, impact);
      for (const { filter, subjects, steps, text, zone } of this.#reads) {
        if (impact.all !== null || !filter.matches(event)) continue;
        for (const object of subjects(event))
          (traces[zone] ??= new Trace(impact, zone)).follow(steps, object, { event, text });
      }
    }
    return impact;
  }

  /** Where the expression may yield an object. */
  impactOfValue(object: EObject): Impact {
    const trace = new Trace(new Impact(), 'outside');
    const cause = { event: null, text: 'the result' };
    if (this.#opaque === undefined) trace.follow(this.#result, object, cause);
    else trace.impact.all = cause;
    return trace.impact;
  }

  #noteMembers(event: ModelNotification, { contexts, disturbed }: Impact): void {
    const { context, members } = this.subject;
    const objects = [...objectsIn(event.newValue), ...(members === 'inserted' ? [] : objectsIn(event.oldValue))];
    for (const object of objects.filter((each) => context.isInstance(each))) {
      contexts.set(object, { event, text: `the instances of ${context.name}` });
      disturbed.add(object);
    }
  }
}

/** One search of the graph. Each step visits each object only once, which avoids repeated work and ends cycles. */
class Trace {
  readonly #seen = new Map<TraceStep, Set<EObject>>();

  constructor(
    readonly impact: Impact,
    private readonly zone: Zone,
  ) {}

  follow(steps: readonly TraceStep[], start: EObject, cause: Cause): void {
    // For an object in an attached subtree, the event of its containment already reports that it is a new instance.
    const described = cause.event !== null && isSynthetic(cause.event) ? cause.event.notifier : null;
    const trails: Trail[] = steps.map((step) => ({ step, object: start, from: cause }));
    for (const trail of trails) {
      const { step, object } = trail;
      if (step.end !== null) {
        if (object !== described || step.end === 'context' || step.end === 'all') this.#arrive(trail);
        if (this.impact.all !== null) return;
      } else if (this.#isNew(step, object)) {
        for (const next of step.back === null ? [object] : step.back(object)) {
          for (const each of step.next) trails.push({ step: each, object: next, from: trail });
        }
      }
    }
  }

  #isNew(step: TraceStep, object: EObject): boolean {
    if (step.requiredType !== null && !stateOf(object).layout.conformsTo(step.requiredType)) return false;
    let seen = this.#seen.get(step);
    if (seen === undefined) this.#seen.set(step, (seen = new Set()));
    return seen.size < seen.add(object).size;
  }

  #arrive(trail: Trail): void {
    const { impact } = this;
    const found =
      trail.step.end === 'context' ? impact.contexts : trail.step.end === 'element' ? impact.elements : null;
    if (this.zone !== 'outside' && found === impact.contexts) impact.disturbed.add(trail.object);
    if (this.zone !== 'conclusion' && found === impact.elements) impact.unsettled.add(trail.object);
    if (found === null) impact.all = trail;
    else if (!found.has(trail.object)) found.set(trail.object, trail);
  }
}
