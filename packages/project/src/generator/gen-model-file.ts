/** Reads a `.genmodel` file as XML, since its metamodel comes only with Eclipse. */
import type { URI } from '@emfkit/common-util';
import { LoadError, type ResourceSet } from '@emfkit/ecore';
import { detached, documentNamed, problemAt, ReadFault } from '@emfkit/ecore/internal/formats';
import { decode, Tokenizer } from '@emfkit/ecore-xmi/internal';

/** The path of a generator model. */
export const GEN_MODEL = /\.genmodel$/i;

/** An element of the file, with its values by the names of its features. */
interface GenElement {
  readonly values: Map<string, string>;
  readonly children: Map<string, GenElement[]>;
}

/** What a generator model says. Each URI is that of an element of a metamodel, unless it says otherwise. */
export interface GenModelFile {
  readonly packages: readonly URI[];
  /** The other generator models whose packages it uses. */
  readonly used: readonly URI[];
  /** For classes and features. A `labelFeature` is given by its name. */
  readonly settings: readonly (readonly [element: URI, values: ReadonlyMap<string, string>])[];
}

/** Throws a `LoadError` if the file is not a generator model. */
export function readGenModel(bytes: Uint8Array, uri: URI, set: ResourceSet): GenModelFile {
  const root = rootOf(bytes, uri);
  const targets = ({ values }: GenElement, feature: string): URI[] =>
    // A type may stand before each URI.
    (values.get(feature)?.match(/\S*#\S*/g) ?? []).flatMap((text) => {
      const [name, fragment] = text.split('#');
      return documentNamed(set, uri, name)?.appendFragment(fragment) ?? [];
    });
  const within = (parents: readonly GenElement[], feature: string): GenElement[] =>
    parents.flatMap(({ children }) => children.get(feature) ?? []);

  const tops = within([root], 'genPackages');
  const packages = [...tops];
  for (const each of packages) for (const nested of within([each], 'nestedGenPackages')) packages.push(nested);
  const classes = within(packages, 'genClasses');
  for (const { values } of classes) {
    const label = values.get('labelFeature');
    const path = label?.split('#').at(-1) ?? '';
    const named = path.includes('@') ? elementAt(root, path)?.values.get('ecoreFeature') : label;
    if (named) values.set('labelFeature', named.slice(named.lastIndexOf('/') + 1));
  }
  const settingsOf = (elements: readonly GenElement[], feature: string): GenModelFile['settings'] =>
    elements.flatMap((each) => targets(each, feature).map((target) => [target, each.values] as const));
  return {
    packages: tops.flatMap((each) => targets(each, 'ecorePackage')),
    used: targets(root, 'usedGenPackages').map((each) => each.trimFragment()),
    settings: [...settingsOf(classes, 'ecoreClass'), ...settingsOf(within(classes, 'genFeatures'), 'ecoreFeature')],
  };
}

/** The element at a path such as `//@genPackages.0/@genClasses.2`. */
function elementAt(root: GenElement, path: string): GenElement | undefined {
  let element: GenElement | undefined = root;
  for (const [, feature, index] of path.matchAll(/@(\w+)\.(\d+)/g))
    element = element?.children.get(feature)?.[Number(index)];
  return element;
}

function rootOf(bytes: Uint8Array, uri: URI): GenElement {
  const open: GenElement[] = [{ values: new Map(), children: new Map() }];
  try {
    const xml = new Tokenizer(decode(bytes).source, { maxDepth: 1000, maxEntityExpansion: 10_000_000 });
    for (let token = xml.next(); token !== 'done'; token = xml.next()) {
      if (token === 'end') open.pop();
      if (token !== 'start') continue;
      const { values, children } = open[open.length - 1];
      const element: GenElement = { values: new Map(), children: new Map() };
      for (let i = 0; i < xml.attributeCount; i++)
        element.values.set(xml.attributeNames[i].text, detached(xml.attributeValues[i]));
      const { local } = xml.name;
      const href = element.values.get('href');
      if (href !== undefined) values.set(local, `${values.get(local) ?? ''} ${href}`);
      else if (!children.get(local)?.push(element)) children.set(local, [element]);
      open.push(element);
    }
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
    throw new LoadError([problemAt(uri, 'error', error.code, error.message, error.position)]);
  }
  const [top] = open;
  const root = (top.children.get('XMI')?.[0] ?? top).children.get('GenModel')?.[0];
  if (root !== undefined) return root;
  const message = 'this is no generator model: its root must be a GenModel';
  throw new LoadError([problemAt(uri, 'error', 'unknownClass', message, { line: 0, column: 0 })]);
}
