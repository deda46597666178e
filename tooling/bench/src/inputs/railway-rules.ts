/** The six invariants of the Train Benchmark, in OCL and by hand. */
import { readFileSync } from 'node:fs';
import type { EList } from '@emfkit/common-util';
import type { Constraint, EObject, EPackage, Resource, ResourceSet } from '@emfkit/ecore';
import { type ConstraintDocument, parseConstraints } from '@emfkit/ocl';

/** The features of all the railway's classes. */
interface Part extends EObject {
  readonly routes: EList<Part>;
  readonly monitors: EList<Part>;
  readonly monitoredBy: EList<Part>;
  readonly connectsTo: EList<Part>;
  readonly follows: EList<Part>;
  readonly requires: EList<Part>;
  readonly target: Part | null;
  readonly entry: Part | null;
  readonly exit: Part | null;
  readonly length: number;
  readonly active: boolean;
  readonly signal: string;
  readonly position: string;
  readonly currentPosition: string;
}

/** railway.ocl, for the packages of a model. */
export function railwayRules(model: Resource): ConstraintDocument {
  const { packages } = model.resourceSet as ResourceSet;
  return parseConstraints(readFileSync(new URL('../../railway.ocl', import.meta.url)), { packages });
}

/** The same checks by the same method, as one would write them in TypeScript. */
export function railwayRulesByHand(model: Resource): Constraint<Part>[] {
  const root = model.contents.get(0) as unknown as Part;
  const ePackage = root.eClass().ePackage as EPackage;
  const Segment = ePackage.getEClass('Segment');
  const rule = (name: string, context: string, check: (self: Part) => boolean): Constraint<Part> => ({
    name,
    context: ePackage.getEClass<Part>(context),
    check,
  });
  const startsChain = (element: Part, sensor: Part, length: number): boolean =>
    element.eClass() === Segment &&
    element.monitoredBy.includes(sensor) &&
    (length === 1 || element.connectsTo.some((next) => startsChain(next, sensor, length - 1)));

  return [
    rule('ConnectedSegments', 'Sensor', (sensor) => !sensor.monitors.some((first) => startsChain(first, sensor, 6))),
    rule('PosLength', 'Segment', (segment) => segment.length > 0),
    rule('RouteSensor', 'Route', ({ follows, requires }) =>
      follows.every(({ target }) => target === null || target.monitoredBy.every((sensor) => requires.includes(sensor))),
    ),
    rule('SemaphoreNeighbor', 'Route', (route) => {
      const { exit } = route;
      if (exit === null) return true;
      const ahead = new Set<Part>();
      for (const sensor of route.requires) {
        for (const element of sensor.monitors) {
          for (const next of element.connectsTo) for (const each of next.monitoredBy) ahead.add(each);
        }
      }
      return root.routes.every(
        (other) => other === route || !other.requires.some((each) => ahead.has(each)) || other.entry === exit,
      );
    }),
    rule('SwitchMonitored', 'Switch', (each) => each.monitoredBy.length > 0),
    rule(
      'SwitchSet',
      'Route',
      ({ active, entry, follows }) =>
        !active ||
        entry?.signal !== 'GO' ||
        follows.every(({ target, position }) => target === null || target.currentPosition === position),
    ),
  ];
}
