import { writeFileSync } from 'node:fs';
import { definePackage, type EClass, type EObject, ResourceSet } from '@emfkit/ecore';
import type { Patch, PatchChange, PatchKey } from '@emfkit/ecore-change';
import { type Link, randomText } from '@emfkit/repository/internal';
import { xmi } from '@emfkit/ecore-xmi';
import type { Inputs } from '../inputs/inputs.js';
import type { Served } from './served.js';

export const LIST = 'list.xmi';
const NODES_AT_ONCE = 20_000;
const NEIGHBOURS = 3;

/**
 * A root with one long list of children, whose keys follow from their positions. It makes its patches by hand and holds
 * no model, so that only the server's work is measured.
 */
export class NodeList {
  readonly #client = randomText(22);
  #sequence = 0;

  /** Makes the list in an empty repository. With `hasValues`, each child has a name and a weight, in two other orders. */
  static async create(inputs: Inputs, served: Served, size: number, hasValues = false): Promise<NodeList> {
    const model = '<nodes:Node xmlns:nodes="urn:nodes"/>';
    await served.import(
      inputs.file('nodes.ecore', writeMetamodel),
      inputs.file(LIST, (path) => writeFileSync(path, model)),
    );
    const list = await NodeList.open(served, size);
    for (let start = 0; start < size; start += NODES_AT_ONCE) {
      const keys = Array.from({ length: Math.min(NODES_AT_ONCE, size - start) }, (_, i) => keyAt(start + i));
      await list.commit([list.#adding(keys, start, start, hasValues)]);
    }
    return list;
  }

  /** Learns the keys from the first revision, in which the list is empty. */
  static async open(served: Served, size: number): Promise<NodeList> {
    const session = await served.session({ revision: 1 });
    const root = (await session.load(LIST)).contents.get(0);
    const Node: EClass = root.eClass();
    const [rootKey, ...names] = [root, Node, ...Node.eStructuralFeatures].map((each: EObject) => session.keyOf(each)!);
    const link = await served.link();
    const keys = names.map((key) => ({ key }));
    return new NodeList(link, size, await link.call('head', {}), rootKey, keys[0], keys[1], keys[2], keys[3]);
  }

  private constructor(
    private readonly link: Link,
    readonly size: number,
    public revision: number,
    private readonly root: string,
    private readonly Node: PatchKey,
    private readonly name: PatchKey,
    private readonly children: PatchKey,
    private readonly weight: PatchKey,
  ) {}

  /** Gives a name to a child that has none. */
  naming(index: number): Patch {
    return this.#patch([keyAt(index)], [{ kind: 'set', object: 0, feature: this.name, after: 'Named' }]);
  }

  /** Puts a new child before the one at an index. */
  inserting(index: number): Patch {
    return this.#adding([randomText(12)], index, this.size);
  }

  /** Sends some patches in one message, each as a commit of its own. */
  async commit(patches: readonly Patch[]): Promise<void> {
    const proposals = patches.map((patch) => ({ sequence: ++this.#sequence, base: this.revision, label: '', patch }));
    const { verdicts, head } = await this.link.call('commit', { client: this.#client, proposals });
    for (const verdict of verdicts) if ('refusal' in verdict) throw new Error(verdict.refusal.message);
    this.revision = head;
  }

  #adding(keys: readonly string[], index: number, length: number, hasValues = false): Patch {
    const all = [...keys, this.root];
    const neighbours = (first: number, step: number): number[] =>
      Array.from({ length: NEIGHBOURS }, (_, i) => first + i * step)
        .filter((at) => at >= 0 && at < length)
        .map((at) => all.push(keyAt(at)) - 1);
    const [previous, next] = [neighbours(index - 1, -1), neighbours(index, 1)];
    const to = {
      object: keys.length,
      feature: this.children,
      index,
      ...(previous.length > 0 && { previous }),
      ...(next.length > 0 && { next }),
    };
    const valuesAt = (at: number): { feature: PatchKey; values: string[] }[] => [
      { feature: this.name, values: [`node${String((at * 7919) % this.size).padStart(7, '0')}`] },
      { feature: this.weight, values: [String((at * 104_729) % this.size)] },
    ];
    const created = keys.map((_, object): PatchChange => ({
      kind: 'create',
      object,
      features: hasValues ? valuesAt(index + object) : [],
    }));
    return this.#patch(all, [...created, { kind: 'add', values: [...keys.keys()], to }]);
  }

  #patch(keys: readonly string[], changes: readonly PatchChange[]): Patch {
    return { version: 1, objects: keys.map((key) => ({ class: this.Node, key })), changes };
  }
}

function keyAt(index: number): string {
  return `node${index}`;
}

function writeMetamodel(path: string): void {
  const features = { name: 'EString', children: { type: 'Node', many: true, containment: true }, weight: 'EInt' };
  const resource = new ResourceSet({ formats: [xmi] }).createResource('memory:/nodes.ecore');
  resource.contents.add(definePackage({ name: 'nodes', nsURI: 'urn:nodes', classes: { Node: { features } } }));
  writeFileSync(path, resource.serialize());
}
