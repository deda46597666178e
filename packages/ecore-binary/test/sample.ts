import { readFileSync } from 'node:fs';
import { memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { binary } from '../src/index.js';

/** A file of the folder `java`. The binary ones are what Java EMF 2.29 makes of `sample.xmi`. */
export const java = (name) => new Uint8Array(readFileSync(new URL(`java/${name}`, import.meta.url)));

export const ALL_STYLES = ['floatingPoint', 'date', 'proxyAttributes', 'enumerator', 'dataConverter'];

export function modelsWith(files = {}, packages = []) {
  const handler = memoryHandler({ 'sample.ecore': java('sample.ecore'), 'sample.xmi': java('sample.xmi'), ...files });
  return new ResourceSet({ formats: [xmi, binary], uriHandlers: [handler], packages });
}

export async function sample() {
  const models = modelsWith();
  await models.load('sample.ecore');
  return models.load('sample.xmi');
}

export const asXMI = (resource) => new TextDecoder().decode(resource.serialize({ format: xmi }));
