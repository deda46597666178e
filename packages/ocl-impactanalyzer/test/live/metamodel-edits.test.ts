import { definePackage, Ecore, ResourceSet } from '@emfkit/ecore';
import { compile, ocl, parseConstraints } from '@emfkit/ocl';
import { Extents } from '@emfkit/ocl/internal';
import { expect, test } from '@jest/globals';
import { ImpactAnalyzer, LiveValidator } from '../../src/index.js';

const OCL = 'http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot';
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';
let made = 0;

/** A box of size 5 and a bag, whose metamodel is in the set, added to it, or not known to it at all. */
function boxes(home) {
  const ePackage = definePackage({
    name: 'boxes',
    nsURI: `urn:boxes:${made++}`,
    classes: {
      Box: {
        features: { size: 'EInt', label: 'EString' },
        annotations: { [ECORE]: { constraints: 'Small' }, [OCL]: { Small: 'size < 10' } },
      },
      Bag: { features: {} },
    },
  });
  const [Box, Bag] = ePackage.eClassifiers;
  const models = new ResourceSet({ delegates: [ocl], packages: home === 'added' ? [ePackage] : [] });
  if (home === 'resource') models.createResource('memory:/boxes.ecore').contents.add(ePackage);
  const box = Box.create({ size: 5 });
  const resource = models.createResource('memory:/boxes.xmi');
  resource.contents.addAll([box, Bag.create()]);
  return { models, ePackage, Box, Bag, box, resource };
}

const namesIn = ({ violations }) => Array.from(violations, ({ constraint }) => constraint.name);

test.each(['resource', 'added'])(
  'live validation follows an invariant that is edited in its metamodel (%s)',
  (home) => {
    const { models, Box } = boxes(home);
    const live = new LiveValidator(models);
    expect(namesIn(live)).toEqual([]);
    Box.getEAnnotation(OCL).details.put('Small', 'size < 3');
    expect(namesIn(live)).toEqual(['Small']);
  },
);

test.each(['resource', 'added', 'unknown'])('live validation follows new bounds and supertypes (%s)', (home) => {
  const { models, Box, Bag } = boxes(home);
  const live = new LiveValidator(models, [], { builtIn: true, embedded: false });
  expect(live.violations.size).toBe(0);
  Box.getEStructuralFeature('label').lowerBound = 1;
  expect(live.violations.size).toBe(1);
  Bag.eSuperTypes.add(Box);
  expect(live.violations.size).toBe(2);
});

test('an edit of a package that the metamodel only refers to counts, also after a class has moved to a third', () => {
  const { models, Box } = boxes('added');
  const [second, third] = ['b', 'c'].map((name) => Ecore.EPackage.create({ name, nsURI: `urn:${name}` }));
  const Named = Ecore.EClass.create({ name: 'Named' });
  second.eClassifiers.add(Named);
  Box.eSuperTypes.add(Named);
  const live = new LiveValidator(models, [], { builtIn: true });
  const demand = (name) =>
    Named.eStructuralFeatures.add(Ecore.EAttribute.create({ name, eType: Ecore.EString, lowerBound: 1 }));
  demand('first');
  expect(live.violations.size).toBe(1);
  third.eClassifiers.add(Named);
  expect(live.violations.size).toBe(1);
  demand('second');
  expect(live.violations.size).toBe(2);
});

test('a class that was edited while the set had no instance of it is seen as it is now', () => {
  const { models, ePackage, Box, Bag, resource } = boxes('unknown');
  resource.contents.clear();
  const rules = parseConstraints('package boxes context Box inv Big: size > 0 endpackage', { packages: [ePackage] });
  const live = new LiveValidator(models, rules);
  Bag.eSuperTypes.add(Box);
  const bag = Bag.create();
  resource.contents.add(bag);
  expect(namesIn(live)).toEqual(['Big']);
  bag.size = 1;
  expect(namesIn(live)).toEqual([]);
});

const CHORES = {
  'makes a metamodel': () => boxes('resource'),
  'edits its metamodel': () => (boxes('resource').Box.name = 'Crate'),
  'removes an empty resource': () => {
    const other = new ResourceSet();
    other.resources.remove(other.createResource('memory:/empty'));
  },
  'uses the same package': (ePackage) => new ResourceSet({ packages: [ePackage], delegates: [ocl] }),
};

test.each(Object.keys(CHORES))('nothing is worked out again when another resource set %s', (chore) => {
  const { models, ePackage, Box } = boxes('added');
  let checks = 0;
  const counting = { name: 'Counting', context: Box, check: () => ++checks > 0 };
  const live = new LiveValidator(models, [counting]);
  const analyzer = new ImpactAnalyzer(models, compile('size', { context: Box }));
  const before = [analyzer.filter, Extents.of(models).instancesOf(Box)];
  checks = 0;
  CHORES[chore](ePackage);
  expect([live.violations.size, checks]).toEqual([0, 0]);
  expect(analyzer.filter).toBe(before[0]);
  expect(Extents.of(models).instancesOf(Box)).toBe(before[1]);
});

test('a resource set that nobody holds is collected, though its package and its compiled rules live on', async () => {
  const { ePackage, Box } = boxes('added');
  const rules = parseConstraints('package boxes context Box inv Few: Box.allInstances()->size() < 9 endpackage', {
    packages: [ePackage],
  });
  const use = () => {
    const models = new ResourceSet({ packages: [ePackage], delegates: [ocl] });
    const box = Box.create();
    models.createResource('memory:/a').contents.add(box);
    const live = new LiveValidator(models, rules, { builtIn: true });
    box.size = 11;
    expect(namesIn(live)).toEqual(['Small']);
    live.dispose();
    return [new WeakRef(models), new WeakRef(box)];
  };
  const held = use();
  await new Promise((done) => setTimeout(done));
  globalThis.gc();
  expect(held.map((each) => each.deref())).toEqual([undefined, undefined]);
});
