/** The Train Benchmark's edits: for each invariant, one that breaks it at some place, and one that mends that again. */
import type { EList } from '@emfkit/common-util';
import type { EClass, EObject, Resource } from '@emfkit/ecore';

/** The features of all the railway's classes. */
interface Part extends EObject {
  readonly elements: EList<Part>;
  readonly sensors: EList<Part>;
  readonly monitors: EList<Part>;
  readonly monitoredBy: EList<Part>;
  readonly connectsTo: EList<Part>;
  readonly requires: EList<Part>;
  entry: Part | null;
  length: number;
  currentPosition: string;
}

/** Makes the fault, and returns the edit that mends it. */
export type Injection = () => () => void;

const POSITIONS = ['FAILURE', 'STRAIGHT', 'DIVERGING'];

/** Some places for each invariant, spread evenly over the model. */
export function railwayInjections(model: Resource, count: number): Record<string, Injection[]> {
  const all = [...model.allContents()] as Part[];
  const each = (className: string, inject: (part: Part) => () => void): Injection[] => {
    const parts = all.filter((part) => part.eClass().name === className);
    return Array.from({ length: count }, (_, n) => () => inject(parts[Math.floor((n * parts.length) / count)]));
  };
  const regionOf = (part: Part): Part => part.eContainer() as Part;
  const classNamed = (name: string): EClass<Part> => all[0].eClass().ePackage?.getEClass<Part>(name) as EClass<Part>;

  return {
    ConnectedSegments: each('Sensor', (sensor) => {
      const [first, third] = sensor.monitors.slice(-2);
      const second = classNamed('Segment').create({ length: 500 });
      regionOf(sensor).elements.add(second);
      second.monitoredBy.add(sensor);
      second.connectsTo.add(third);
      first.connectsTo.set(0, second);
      return () => {
        first.connectsTo.set(0, third);
        second.connectsTo.clear();
        second.monitoredBy.clear();
      };
    }),
    PosLength: each('Segment', (segment) => {
      segment.length = 0;
      return () => void (segment.length = 1 - segment.length);
    }),
    RouteSensor: each('Route', (route) => {
      const sensor = route.requires.removeAt(0);
      return () => void route.requires.add(sensor);
    }),
    SemaphoreNeighbor: each('Route', (route) => {
      const { entry } = route;
      route.eUnset('entry');
      return () => void (route.entry = entry);
    }),
    SwitchMonitored: each('Switch', (track) => {
      track.monitoredBy.clear();
      return () => {
        const sensor = classNamed('Sensor').create();
        regionOf(track).sensors.add(sensor);
        track.monitoredBy.add(sensor);
      };
    }),
    SwitchSet: each('Switch', (track) => {
      const position = track.currentPosition;
      track.currentPosition = POSITIONS[(POSITIONS.indexOf(position) + 1) % POSITIONS.length];
      return () => void (track.currentPosition = position);
    }),
  };
}
