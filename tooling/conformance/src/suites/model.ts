import { type EMap, ListError } from '@emfkit/common-util';
import {
  deleteObject,
  detach,
  type EObject,
  ModelError,
  type ModelNotification,
  type ModelNotifier,
  SaveError,
} from '@emfkit/ecore';
import { Difference, expectEqual } from '../compare.js';
import type { CaseContext, Suite, TestCase } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import type { Encoded, WorldState } from '../world/state.js';
import { World } from '../world/world.js';

type Recorded = readonly [
  notifier: string,
  kind: string,
  feature: string,
  oldValue: Encoded,
  newValue: Encoded,
  position: number,
  wasSet: boolean | null,
  isTouch: boolean | null,
  seen: boolean,
];

interface Step {
  readonly op: string;
  readonly object: string;
  readonly feature: string;
  readonly value?: Encoded;
  readonly values?: readonly Encoded[];
  readonly index?: number;
  readonly from: number;
  readonly to: number;
  readonly key: string;
  readonly class: string;
  readonly uri: string;
  readonly recursive?: boolean;
  readonly returns?: Encoded;
  readonly error?: string;
  readonly notifications?: readonly Recorded[];
}

export interface ModelCase extends TestCase {
  readonly metamodel: string;
  readonly initial: WorldState;
  readonly steps: readonly Step[];
  readonly final: WorldState;
  readonly xmi: Readonly<Record<string, string | null>>;
}

/** Random edits, with their notifications, the final state and its XMI. */
export const modelSuite: Suite<ModelCase> = {
  name: 'model',
  async run(testCase, { directory }) {
    const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.initial);
    expectEqual(world.state(), testCase.initial, 'initial');
    const log = new Log(world);
    testCase.steps.forEach((step, index) => {
      const path = `steps[${index}] (${step.op} ${step.object}.${step.feature})`;
      if (step.error === undefined) {
        const result = apply(world, step);
        if (step.returns !== undefined) expectEqual(world.encode(result), step.returns, `${path}.returns`);
      } else {
        const before = world.state();
        expectEqual(
          refusalOf(() => apply(world, step)),
          step.error,
          `${path}.error`,
        );
        expectEqual(world.state(), before, `${path}.state`);
      }
      log.expect(step.error === undefined ? step.notifications : [], path);
    });
    expectEqual(world.state(), testCase.final, 'final');
    for (const resource of world.set.resources) {
      const name = world.name(resource);
      expectEqual(
        textOf(() => resource.serialize()),
        testCase.xmi[name],
        `xmi.${name}`,
      );
    }
  },
};

/** Whether Java misses a reference to a deleted object, as it looks for them only below the topmost container. */
export async function missesReferenceOnDelete(testCase: ModelCase, { directory }: CaseContext): Promise<boolean> {
  if (!testCase.tags?.includes('containedRoot')) return false;
  const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.initial);
  const topOf = (object: EObject): EObject =>
    object.eContainer() === null ? object : topOf(object.eContainer() as EObject);
  return testCase.steps.some((step) => {
    const object = world.get(step.object);
    if (step.op === 'delete' && object.eResource() !== null && topOf(object).eResource() === null) {
      const deleted = [object, ...(step.recursive ? object.eAllContents() : [])];
      const outside = world.objects.filter((each) => each.eResource() !== null && topOf(each) !== topOf(object));
      if (outside.some((each) => each.eCrossReferences().some((target) => deleted.includes(target)))) return true;
    }
    if (step.error === undefined) apply(world, step);
    return false;
  });
}

/** Whether Java saves a reference to an object that is in no resource, which it does if that has an ID. */
export function savesDanglingReference({ final, xmi }: ModelCase): boolean {
  const isLoose = (name: unknown): boolean => {
    const target = typeof name === 'string' && Object.hasOwn(final.objects, name) ? final.objects[name] : undefined;
    return target !== undefined && target.resource === undefined && target.proxy === undefined;
  };
  return Object.values(final.objects).some(
    ({ resource, container, values }) =>
      resource !== undefined &&
      xmi[resource] !== null &&
      Object.values(values)
        .flat()
        .some((value) => value !== container && isLoose(value)),
  );
}

function apply(world: World, step: Step): unknown {
  const { op, index = -1 } = step;
  if (op === 'createProxy') return world.create(step.class, step.uri);
  const object = world.get(step.object);
  if (op === 'delete') return deleteObject(object, { recursive: step.recursive });
  if (op === 'detach') return detach(object);
  const feature = world.feature(step.object, step.feature);
  const value = world.decode(feature, step.value);
  if (op === 'set') return object.eSet(step.feature, value);
  if (op === 'unset') return object.eUnset(step.feature);
  if (op === 'get') return feature?.many ? object.eList(feature).toArray() : object.eGet(step.feature);

  const list = world.list(step.object, step.feature);
  const map = list as EMap<unknown, unknown>;
  const values = world.decode(feature, step.values) as unknown[];
  const calls: Record<string, () => unknown> = {
    add: () => list.add(value),
    insert: () => list.insert(index, value),
    addAll: () => (index < 0 ? list.addAll(values) : list.insertAll(index, values)),
    remove: () => list.remove(value),
    removeAt: () => list.removeAt(index),
    removeAll: () => list.removeAll(values),
    setAt: () => list.set(index, value),
    move: () => list.move(step.from, step.to),
    clear: () => list.clear(),
    removeKey: () => map.removeKey(step.key),
    put() {
      const old = map.put(step.key, step.value);
      world.adopt(list.at(-1) as EObject);
      return old;
    },
  };
  return calls[op]();
}

function refusalOf(call: () => unknown): string | null {
  try {
    call();
    return null;
  } catch (error) {
    if (error instanceof ModelError || error instanceof ListError) return error.code;
    throw error;
  }
}

function textOf(serialize: () => Uint8Array): string | null {
  try {
    return new TextDecoder().decode(serialize());
  } catch (error) {
    if (error instanceof SaveError) return null;
    throw error;
  }
}

/** Hears each notifier through an adapter, and all of them through `observe` on the set. */
class Log {
  #heard: ModelNotification[] = [];
  readonly #observed = new Set<ModelNotification>();
  readonly #adapter = { notifyChanged: (notification: ModelNotification): unknown => this.#heard.push(notification) };

  constructor(private readonly world: World) {
    world.set.observe((notification) => {
      if (this.#observed.has(notification)) throw new Difference('observe heard a notification twice');
      this.#observed.add(notification);
    });
    this.#listen();
  }

  /** Compares what was heard since the last call, per notifier and feature. */
  expect(expected: readonly Recorded[] | undefined, path: string): void {
    const heard = this.#heard.splice(0).map((each) => this.#encode(each));
    this.#listen();
    if (expected === undefined) return;
    const keyOf = ([notifier, , feature]: Recorded): string => `${notifier}.${feature}`;
    for (const key of new Set([...expected, ...heard].map(keyOf))) {
      const wanted = expected.filter((each) => keyOf(each) === key);
      const actual = heard
        .filter((each) => keyOf(each) === key)
        .map((each, i) => each.map((part, at) => (isFree(wanted[i], at) ? wanted[i][at] : part)));
      expectEqual(actual, wanted, `${path}.notifications of ${key}`);
    }
  }

  #encode(notification: ModelNotification): Recorded {
    const { world } = this;
    const { notifier, kind, feature, property, oldValue, newValue, position, wasSet, isTouch } = notification;
    const values = [world.encode(oldValue), world.encode(newValue)] as const;
    return [
      world.name(notifier),
      kind,
      feature?.name ?? property ?? '',
      ...values,
      position,
      wasSet,
      isTouch,
      this.#observed.has(notification),
    ];
  }

  #listen(): void {
    const notifiers: ModelNotifier[] = [...this.world.set.resources, ...this.world.objects];
    for (const notifier of notifiers)
      if (!notifier.eAdapters().includes(this.#adapter)) notifier.eAdapters().add(this.#adapter);
  }
}

/** Java's `wasSet` and `isTouch` are null where they are untrue, and `observe` may hear more than its adapter did. */
function isFree(recorded: Recorded | undefined, at: number): boolean {
  return recorded !== undefined && (at === 8 ? !recorded[at] : at >= 6 && recorded[at] === null);
}
