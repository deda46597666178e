import { writeFileSync } from 'node:fs';
import type { Format } from '@emfkit/ecore';
import { json as jsonFormat } from '@emfkit/ecore-json';
import { xmi } from '@emfkit/ecore-xmi';
import { againstBaseline, type Group, type Work } from '../benchmark.js';
import { time } from '../measure.js';

/** JSON against XMI, on the same railway model. */
export const json: Group = {
  name: 'json',
  description: 'loading and saving JSON, against XMI',
  benchmarks: [
    againstBaseline('json-load', { target: 1.3, ours: load(jsonFormat), label: 'XMI', baseline: load(xmi) }),
    againstBaseline('json-save', { target: 1.3, ours: save(jsonFormat), label: 'XMI', baseline: save(xmi) }),
  ],
};

/** Loads the railway model from a file in some format. */
export function load(format: Format): Work {
  return async (inputs) => {
    const path = inputs.path(`saved.${format.name}`);
    writeFileSync(path, (await inputs.loadRailway()).serialize({ format }));
    return time(async () => (await inputs.loadRailway(path)).contents.length);
  };
}

/** Serializes the railway model. */
export function save(format: Format): Work {
  return async (inputs) => {
    const model = await inputs.loadRailway();
    return time(() => model.serialize({ format }).length);
  };
}
