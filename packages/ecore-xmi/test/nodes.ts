import { definePackage, formatProblem, type LoadOptions, type Resource } from '@emfkit/ecore';
import type { XMIOptions } from '../src/index.js';
import { newSet } from './shop.js';

/** A fresh metamodel with short names and one feature of each kind, so that a test may edit it. */
export function nodePackage() {
  return definePackage({
    name: 'n',
    nsURI: 'urn:n',
    classes: {
      Node: {
        features: {
          name: 'EString',
          size: 'EInt',
          rate: 'EDouble',
          label: { type: 'EString', default: 'none' },
          tags: { type: 'EString', many: true, unique: false },
          counts: { type: 'EInt', many: true, unique: false, unsettable: true },
          friend: 'Node',
          links: { type: 'Node', many: true },
          boss: { type: 'Node', unsettable: true },
          uses: { type: 'Thing', many: true },
          follows: { type: 'Node', many: true, opposite: 'fans' },
          fans: { type: 'Node', many: true },
          main: { type: 'Node', containment: true },
          kids: { type: 'Node', many: true, containment: true, opposite: 'parent' },
          parent: 'Node',
          things: { type: 'Thing', many: true, containment: true, unsettable: true },
          named: { type: 'Node', many: true, containment: true, keys: ['name'] },
        },
      },
      Leaf: { extends: ['Node'] },
      Thing: { abstract: true, features: { id: { type: 'EString', id: true } } },
      Tool: { extends: ['Thing'] },
      Toy: { extends: ['Thing'] },
    },
  });
}

export const N = 'xmlns:n="urn:n"';

/** The text of a file whose root is a `Node`, with each of `lines` indented inside it. */
export const nodeFile = (lines: string[], attributes = '') =>
  [`<n:Node ${N}${attributes}>`, ...lines.map((line) => `  ${line}`), '</n:Node>', ''].join('\n');

export const saved = (resource: Resource, options = {}) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(resource.serialize(options));

export const problemsOf = (resource: Resource) =>
  [...resource.errors, ...resource.warnings].map(
    ({ line, column, severity, code, message }) => `${line}:${column} ${severity} ${code}: ${message}`,
  );

/** The problems for which a save is refused. */
export function refusalsOf(resource: Resource, options = {}) {
  try {
    return saved(resource, options);
  } catch (error) {
    return error.problems.map((problem) => `${problem.code} ${formatProblem(problem)}`);
  }
}

/** Loads `text` as a.xmi, beside some other files, whatever errors it has. */
export async function open(text: string, options: XMIOptions = {}, others = {}, loading: LoadOptions = {}) {
  const ePackage = nodePackage();
  const set = newSet(options, [ePackage], { 'a.xmi': text, ...others });
  const resource = await set.load('a.xmi', { lenient: true, ...loading });
  const make = (name: string, values = {}) => ePackage.getEClass(name).create(values);
  return {
    ...{ ePackage, set, resource, make },
    root: resource.contents.at(0),
    node: (name: string, values = {}) => make('Node', { name, ...values }),
    feature: (name: string) => ePackage.getEClass('Node').getEStructuralFeature(name),
    /** The object with a name, in any file. */
    the: (name: string) => [...set.allContents()].find((each) => each.name === name || each.id === name),
  };
}

/** The lines that one text lacks, after a `-`, and those that it has in their place, after their number and a `+`. */
export function diffOf(before: string, after: string) {
  const [olds, news] = [before, after].map((text) => text.split('\n'));
  const lines = [];
  let at = 0;
  news.forEach((line, index) => {
    const found = olds.indexOf(line, at);
    if (found < 0) return void lines.push(`${index + 1}+${line}`);
    lines.push(...olds.slice(at, found).map((old) => `-${old}`));
    at = found + 1;
  });
  return [...lines, ...olds.slice(at).map((old) => `-${old}`)];
}
