import { definePackage, type EPackage } from '@emfkit/ecore';

/** The metamodel of the models that generate.mjs writes. */
export function railwayPackage(): EPackage {
  const numbered = ['Numbered'];
  return definePackage({
    name: 'railway',
    nsURI: 'http://www.semanticweb.org/ontologies/2015/trainbenchmark',
    enums: { Position: ['FAILURE', 'STRAIGHT', 'DIVERGING'], Signal: ['FAILURE', 'STOP', 'GO'] },
    classes: {
      RailwayContainer: {
        features: {
          routes: { type: 'Route', many: true, containment: true },
          regions: { type: 'Region', many: true, containment: true },
        },
      },
      Numbered: { abstract: true, features: { id: 'EInt' } },
      Route: {
        extends: numbered,
        features: {
          active: 'EBoolean',
          follows: { type: 'SwitchPosition', many: true, containment: true, opposite: 'route' },
          requires: { type: 'Sensor', many: true, lowerBound: 2 },
          entry: 'Semaphore',
          exit: 'Semaphore',
        },
      },
      SwitchPosition: { extends: numbered, features: { position: 'Position', route: 'Route', target: 'Switch' } },
      Region: {
        extends: numbered,
        features: {
          sensors: { type: 'Sensor', many: true, containment: true },
          elements: { type: 'TrackElement', many: true, containment: true },
        },
      },
      Sensor: {
        extends: numbered,
        features: { monitors: { type: 'TrackElement', many: true, opposite: 'monitoredBy' } },
      },
      TrackElement: {
        abstract: true,
        extends: numbered,
        features: { monitoredBy: { type: 'Sensor', many: true }, connectsTo: { type: 'TrackElement', many: true } },
      },
      Segment: {
        extends: ['TrackElement'],
        features: { length: 'EInt', semaphores: { type: 'Semaphore', many: true, containment: true } },
      },
      Switch: {
        extends: ['TrackElement'],
        features: {
          currentPosition: 'Position',
          positions: { type: 'SwitchPosition', many: true, opposite: 'target' },
        },
      },
      Semaphore: { extends: numbered, features: { signal: 'Signal' } },
    },
  });
}
