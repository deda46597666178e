import { binary as binaryFormat } from '@emfkit/ecore-binary';
import { xmi } from '@emfkit/ecore-xmi';
import { againstBaseline, type Group } from '../benchmark.js';
import { load, save } from './json.js';

/** The binary format against XMI, on the same railway model. */
export const binary: Group = {
  name: 'binary',
  description: 'loading and saving the binary format, against XMI',
  benchmarks: [
    againstBaseline('binary-load', { target: 0.6, ours: load(binaryFormat), label: 'XMI', baseline: load(xmi) }),
    againstBaseline('binary-save', { target: 0.6, ours: save(binaryFormat), label: 'XMI', baseline: save(xmi) }),
  ],
};
