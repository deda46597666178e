import { Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { Scopes } from '../../src/index.js';
import { Intern, names, office, Team } from '../office.js';

function withBranch() {
  const world = office();
  const branch = world.models.createResource('branch.xmi');
  branch.contents.add(Team.create({ name: 'Branch', members: [Intern.create({ name: 'Ann' })] }));
  return { ...world, branch };
}

test('a scope has the objects of the right type from all resources, by name and by qualified name', () => {
  const { ann, cy } = withBranch();
  const scope = new Scopes().scopeFor(cy, 'mentor');
  expect([...scope].map(({ qualifiedName }) => qualifiedName)).toEqual([
    'Head.Ann',
    'Head.Bob',
    'Head.Sales.Cy',
    'Branch.Ann',
  ]);
  expect([
    scope.named('Ann').length,
    scope.find('Ann').object === ann,
    scope.find('Branch.Ann').object === ann,
    scope.find('Sales'),
  ]).toEqual([2, true, false, undefined]);
});

test('users choose the resources of a class, and narrow a scope by its context', () => {
  const { branch, ann } = withBranch();
  expect(new Scopes({ resourcesFor: () => [branch] }).scopeFor(ann, 'mentor').objects().length).toBe(1);
  const colleagues = new Scopes({ admits: ({ object }, context) => object.team === context.team }).scopeFor(
    ann,
    'mentor',
  );
  expect([names(colleagues), names(colleagues.filter(({ object }) => object !== ann))]).toEqual(['Ann Bob', 'Bob']);
});

test('a resource is indexed once, and again only after it has changed', () => {
  const { head, ann, bob } = withBranch();
  let asked = 0;
  const scope = new Scopes({ nameOf: ({ name }) => (asked++, name) }).scopeFor(ann, 'mentor');
  const counts = [() => {}, () => {}, () => (bob.name = 'Rob'), () => head.teams.clear()].map(
    (change) => (change(), scope.find('Rob'), asked),
  );
  expect(counts.slice(0, 3)).toEqual([7, 7, 12]);
  expect(scope.find('Rob').object).toBe(bob);
});

test('the default index follows renaming and moving', () => {
  const { sales, ann, bob } = office();
  const scope = new Scopes().scopeFor(ann, 'mentor');
  expect(scope.find('Bob').qualifiedName).toBe('Head.Bob');
  sales.members.add(bob);
  sales.name = 'Shop';
  expect(scope.find('Bob').qualifiedName).toBe('Head.Shop.Bob');
});

test("the types of a metamodel include Ecore's, and an attribute has no scope", () => {
  const attribute = Team.getEStructuralFeature('name');
  const scope = new Scopes().scopeFor(attribute, 'eType');
  expect([scope.find('ecore.EInt').object === Ecore.EInt, scope.find('office.Team').object === Team]).toEqual([
    true,
    true,
  ]);
  expect(() => new Scopes().scopeFor(attribute, 'name')).toThrow('Only a reference has a scope.');
});
