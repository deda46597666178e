import { Ecore, isAttribute, isEObject } from '@emfkit/ecore';
import { ItemProviders, WrapperItemProvider } from '@emfkit/edit';
import { expectEqual } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import type { Encoded, WorldState } from '../world/state.js';
import { World } from '../world/world.js';

interface Item {
  readonly children: readonly unknown[];
  readonly properties?: readonly { readonly choices: readonly Encoded[] | null }[];
  readonly newChildren?: readonly Encoded[];
}

interface ProviderCase extends TestCase {
  readonly metamodel: string;
  readonly initial: WorldState;
  readonly items: Readonly<Record<string, Item>>;
}

/** What the reflective item provider says of each resource and object. */
export const providerSuite: Suite<ProviderCase> = {
  name: 'provider',
  async run(testCase, { directory }) {
    const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.initial);
    const providers = new ItemProviders();
    if (testCase.tags?.includes('attributeChildren')) {
      providers.customize(Ecore.EObject, {
        childrenFeatures: (object, inherited) => [
          ...inherited(),
          ...object.eClass().eAllStructuralFeatures.filter((each) => each.many && isAttribute(each)),
        ],
      });
    }
    for (const [name, expected] of Object.entries(testCase.items)) {
      expectEqual(inOrder(describe(world, providers, world.get(name), expected)), inOrder(expected), name);
    }
  },
};

function describe(world: World, providers: ItemProviders, item: unknown, asked: Item): Item {
  const node = (each: unknown): object => ({
    text: providers.text(each),
    parent: world.encode(providers.parent(each)),
  });
  const children = providers
    .children(item)
    .map((child) =>
      child instanceof WrapperItemProvider
        ? { ...node(child), value: world.encode(child.value), feature: child.feature?.name, index: child.index }
        : world.name(child),
    );
  if (!isEObject(item)) return { ...node(item), children };
  const properties = providers.properties(item).map(({ feature, id, displayName, readOnly, many, choices }) => ({
    feature: feature?.name,
    id,
    displayName,
    canSet: !readOnly,
    many,
    choices: world.encode(choices()) as Encoded[] | null,
  }));
  const newChildren = providers.newChildren(item).map(({ feature, eClass }) => [feature.name, eClass?.name ?? null]);
  return {
    ...node(item),
    children,
    properties: asked.properties && properties,
    newChildren: asked.newChildren && newChildren,
  };
}

/** Choices and new children are sets. */
function inOrder(item: Item): Item {
  const sorted = (values: readonly Encoded[]): Encoded[] => values.map((each) => JSON.stringify(each)).sort();
  return {
    ...item,
    properties: item.properties?.map((each) => ({ ...each, choices: each.choices && sorted(each.choices) })),
    newChildren: item.newChildren && sorted(item.newChildren),
  };
}
