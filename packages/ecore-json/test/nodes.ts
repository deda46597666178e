import {
  definePackage,
  type DynamicEObject,
  type EPackage,
  equals,
  type FeatureDefinition,
  LoadError,
  type LoadOptions,
  memoryHandler,
  type Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { expect } from '@jest/globals';
import { jsonFormat, type JSONOptions } from '../src/index.js';

export const xml = (details: Record<string, string>) => ({
  annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details },
});
const entry = (key: string, value: string | FeatureDefinition) => ({
  instanceTypeName: 'java.util.Map$Entry',
  features: { key, value },
});
const children = (type: string) => ({ type, many: true, containment: true });
const inGroup = { many: true, derived: true, ...xml({ kind: 'element', group: '#group' }) };

export const nodes = definePackage({
  name: 't',
  nsURI: 'urn:t',
  enums: { Level: ['a', { name: 'b', literal: 'b-lit' }] },
  dataTypes: { Plain: {}, Matrix: { instanceTypeName: 'double[][]' } },
  classes: {
    N: {
      features: {
        name: 'EString',
        code: { type: 'EString', id: true },
        motto: { type: 'EString', default: 'hi' },
        size: 'EInt',
        tags: { type: 'EString', many: true },
        kids: { ...children('N'), opposite: 'parent' },
        parent: 'N',
        only: { type: 'EObject', containment: true },
        refs: { type: 'N', many: true },
        near: { type: 'N', many: true, resolveProxies: false },
        likes: { type: 'N', many: true, opposite: 'likedBy' },
        likedBy: { type: 'N', many: true },
        cache: { type: 'EString', transient: true },
        sum: { type: 'EInt', derived: true, transient: false, volatile: false },
        best: { type: 'N', derived: true, transient: false, volatile: false },
        byName: children('NameToInt'),
        byNumber: children('IntToName'),
        named: children('NameToNode'),
        group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
        word: { type: 'EString', unique: false, ...inGroup },
        part: { type: 'N', containment: true, ...inGroup },
        link: { type: 'N', ...inGroup },
      },
    },
    Sub: { extends: ['N'], instanceTypeName: 'org.example.Sub' },
    Data: {
      features: {
        text: 'EString',
        flag: 'EBoolean',
        byte: 'EByte',
        short: 'EShort',
        int: 'EInt',
        long: 'ELong',
        big: 'EBigInteger',
        decimal: 'EBigDecimal',
        float: 'EFloat',
        double: 'EDouble',
        char: 'EChar',
        level: 'Level',
        date: 'EDate',
        bytes: 'EByteArray',
        plain: 'Plain',
        javaClass: 'EJavaClass',
        object: 'EJavaObject',
        matrix: 'Matrix',
      },
    },
    NameToInt: entry('EString', 'EInt'),
    IntToName: entry('EInt', 'EString'),
    NameToNode: entry('EString', { type: 'N', containment: true }),
  },
  subpackages: [{ name: 'sub', nsURI: 'urn:t/sub', classes: { M: {} } }],
});

export const [N, Sub, Data] = ['N', 'Sub', 'Data'].map((name) => nodes.getEClass(name));
export const eClass = 'urn:t#//N';
export const ref = ($ref: string) => ({ eClass, $ref });

export type Options = JSONOptions &
  LoadOptions & { packages?: EPackage[]; timeZone?: string; files?: Record<string, string> };

export function newSet({ packages = [nodes], timeZone, files, ...options }: Options = {}): ResourceSet {
  return new ResourceSet({
    formats: [xmi, jsonFormat(options)],
    uriHandlers: [memoryHandler(files)],
    packages,
    timeZone,
  });
}

export function resourceWith(roots: DynamicEObject | DynamicEObject[], options?: Options): Resource {
  const resource = newSet(options).createResource('memory:/a.json');
  resource.contents.addAll([roots].flat());
  return resource;
}

export const textOf = (resource: Resource) => new TextDecoder().decode(resource.serialize());
export const valueOf = (resource: Resource) => JSON.parse(textOf(resource));
export const saved = (...args: Parameters<typeof resourceWith>) => valueOf(resourceWith(...args));

/** As `saved`, after checking that the file loads as an equal model. */
export async function roundTrip(...[roots, options]: Parameters<typeof resourceWith>) {
  const resource = resourceWith(roots, options);
  const loaded = await load(textOf(resource), options);
  expect(equals(loaded.contents, resource.contents)).toBe(true);
  expect(textOf(loaded)).toBe(textOf(resource));
  return valueOf(resource);
}

export function load(value: string | object, options: Options = {}): Promise<Resource> {
  const content = typeof value === 'string' || ArrayBuffer.isView(value) ? (value as string) : JSON.stringify(value);
  return newSet(options).load('memory:/a.json', { ...options, content });
}

export const rootOf = async (...args: Parameters<typeof load>) => (await load(...args)).contents.get(0);

/** The errors of a load that must fail, each as `line:column code message`. */
export async function errorsOf(...args: Parameters<typeof load>): Promise<string[]> {
  const error = await load(...args).then(
    () => new Error('The file was loaded.'),
    (reason: unknown) => reason,
  );
  if (!(error instanceof LoadError)) throw error;
  return error.problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
}

export const codesOf = async (...args: Parameters<typeof load>) =>
  (await errorsOf(...args)).map((error) => error.split(' ')[1]);
