import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { compile } from '@emfkit/ocl';
import { expect, test } from '@jest/globals';
import { openProject } from '../src/node.js';
import { attribute, CHILDREN, CITY, DERIVED, eClass, ecore, filesIn, folderWith, model, reference } from './folders.js';

const annotated = (source, ...targets) =>
  `<eAnnotations source="${source}" references="${targets.map((each) => `#//${each}`).join(' ')}"/>`;
const UNION = '<eAnnotations source="union"/>';
const OWNED = annotated('subsets', 'Element/ownedElement');
const extending = (...names) => `eSuperTypes="${names.map((name) => `#//${name}`).join(' ')}"`;
const NAMESPACE = 'http://www.eclipse.org/uml2/5.0.0/UML';

/** A few classes in the manner of UML2's metamodel. */
const SMALL_UML = ecore(
  'uml',
  [
    eClass('Element', [
      reference(
        'ownedElement',
        'Element',
        `upperBound="-1" changeable="false" ${DERIVED} eOpposite="#//Element/owner"`,
        UNION,
      ),
      reference('owner', 'Element', `changeable="false" ${DERIVED} eOpposite="#//Element/ownedElement"`, UNION),
    ]),
    eClass(
      'NamedElement',
      [
        attribute('name'),
        attribute('qualifiedName', 'EString', `changeable="false" ${DERIVED}`),
        attribute('signature', 'EString', `lowerBound="1" ${DERIVED}`),
        reference(
          'namespace',
          'NamedElement',
          `changeable="false" ${DERIVED} eOpposite="#//NamedElement/ownedMember"`,
          UNION,
        ),
        reference(
          'ownedMember',
          'NamedElement',
          `upperBound="-1" changeable="false" ${DERIVED} eOpposite="#//NamedElement/namespace"`,
          UNION + OWNED,
        ),
      ],
      extending('Element'),
    ),
    eClass(
      'Package',
      [
        reference('packagedElement', 'NamedElement', CHILDREN, annotated('subsets', 'NamedElement/ownedMember')),
        reference(
          'ownedType',
          'Classifier',
          `upperBound="-1" ${DERIVED}`,
          annotated('subsets', 'Package/packagedElement'),
        ),
      ],
      extending('NamedElement'),
    ),
    eClass('Classifier', [reference('generalization', 'Generalization', CHILDREN, OWNED)], extending('NamedElement')),
    eClass('Generalization', [reference('general', 'Classifier')], extending('Element')),
    eClass(
      'Class',
      [
        reference('ownedAttribute', 'Property', CHILDREN, annotated('subsets', 'NamedElement/ownedMember')),
        reference('superClass', 'Class', `upperBound="-1" ${DERIVED}`),
      ],
      extending('Classifier'),
    ),
    eClass(
      'MultiplicityElement',
      [
        attribute('upper', '#//UnlimitedNatural', `defaultValueLiteral="1" ${DERIVED}`),
        reference('upperValue', 'Element', 'containment="true"', OWNED),
      ],
      extending('Element'),
    ),
    eClass('Property', [], extending('NamedElement', 'MultiplicityElement')),
    eClass('LiteralSpecification', [], extending('Element')),
    eClass('LiteralUnlimitedNatural', [attribute('value', '#//UnlimitedNatural')], extending('LiteralSpecification')),
    '<eClassifiers xsi:type="ecore:EDataType" name="UnlimitedNatural" instanceClassName="int"/>',
  ],
  NAMESPACE,
);

const SHOP = model(
  'uml:Package',
  [
    '<packagedElement xmi:type="uml:Class" xmi:id="_HKQ9MMHxEeWnLYe2k3mG0w" name="Order">',
    '  <ownedAttribute xmi:type="uml:Property" xmi:id="_HKQ9McHxEeWnLYe2k3mG0w" name="items">',
    '    <upperValue xmi:type="uml:LiteralUnlimitedNatural" xmi:id="_HKQ9MsHxEeWnLYe2k3mG0w" value="*"/>',
    '  </ownedAttribute>',
    '</packagedElement>',
    '<packagedElement xmi:type="uml:Class" xmi:id="_HKQ9M8HxEeWnLYe2k3mG0w" name="Rush"/>',
    '<packagedElement xmi:type="uml:Package" xmi:id="_HKQ9NMHxEeWnLYe2k3mG0w" name="inner"/>',
  ],
  'xmi:id="_HKQ9NcHxEeWnLYe2k3mG0w" name="shop"',
  'http://www.eclipse.org/uml2/2.1.0/UML',
);

async function shop() {
  const folder = folderWith({ 'UML.ecore': SMALL_UML, 'shop.uml': SHOP });
  const project = await openProject(folder);
  const resource = await project.load('shop.uml');
  const root = resource.contents.get(0);
  const [order, rush] = root.packagedElement;
  const saved = async () => (await project.save(), filesIn(folder)['shop.uml']);
  return { folder, project, resource, root, order, rush, items: order.ownedAttribute.get(0), saved };
}

test('a UML model of an older namespace opens, with the derived features that annotations and the dialect give', async () => {
  const { project, resource, root, order, items } = await shop();
  expect([resource.errors, project.validate(resource)]).toEqual([[], []]);
  expect([items.upper, items.qualifiedName, items.owner === order, root.owner]).toEqual([
    -1,
    'shop::Order::items',
    true,
    null,
  ]);
  expect(root.ownedType.map(({ name }) => name)).toEqual(['Order', 'Rush']);
  expect(compile('ownedElement->size() + ownedType->size()', { context: root.eClass() }).evaluate(root)).toBe(5);
});

test('writing a derived feature writes what it stands for, as its neighbours are written', async () => {
  const { order, rush, items, saved } = await shop();
  items.upper = 5;
  expect(await saved()).toBe(SHOP.replace('"*"', '"5"'));
  items.upper = -1;
  rush.superClass.add(order);
  expect(await saved()).toMatch(
    /name="Rush">\n {4}<generalization xmi:type="uml:Generalization" xmi:id="_[\w-]{22}" general="_HKQ9MMHxEeWnLYe2k3mG0w"\/>\n {2}<\/packagedElement>/,
  );
  rush.superClass.clear();
  expect(await saved()).toBe(SHOP);
});

test('the objects of a new file get ids as those of a loaded file of its kind have them', async () => {
  const { folder, project, root, order } = await shop();
  const made = root.eClass().create({ packagedElement: [order.eClass().create()] });
  project.models.createResource('new.uml').contents.add(made);
  await project.save();
  made.packagedElement.add(order.eClass().create());
  await project.save();
  expect(new Set(filesIn(folder)['new.uml'].match(/xmi:id="_[\w-]{22}"/g)).size).toBe(3);
});

test('adding to a derived subset adds to its superset', async () => {
  const { root, order } = await shop();
  root.ownedType.add(order.eClass().create({ name: 'New' }));
  expect(root.packagedElement.map(({ name }) => name).sort()).toEqual(['New', 'Order', 'Rush', 'inner']);
});

test('a feature whose code is missing has no value in a project, and its default in a plain resource set', async () => {
  const { folder, order } = await shop();
  expect(() => order.signature).toThrow(/implement/);
  expect(() => (order.signature = 'x')).toThrow(/implement/);
  expect(() => compile('signature', { context: order.eClass() }).evaluate(order)).toThrow(/signature/);
  const plain = await new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] }).load(`${folder}/UML.ecore`);
  expect(plain.contents.get(0).getEClass('Class').create().signature).toBe(null);
});

test("a user's dialect gives other namespaces, XML names, locations and fragments", async () => {
  const dialect = {
    name: 'Shelves',
    namespace: /^urn:lib/,
    canonicalNamespace: () => 'urn:lib',
    xmlNames: { 'Library.books': 'item' },
    locations: { 'shelf:/': 'platform:/resource/stock/' },
    fragmentOf: (object) => (object.eClass().name === 'Book' ? `title=${object.title}` : undefined),
  };
  const files = {
    'lib.ecore': CITY['model/lib.ecore'],
    'stock/a.lib': model('lib:Library', ['<item title="Dune"/>'], '', 'urn:lib:1999'),
    'b.lib': model('lib:Library', ['<loans><book href="shelf:/a.lib#title=Dune"/></loans>']),
  };
  const folder = folderWith(files);
  const project = await openProject(folder, { dialects: [dialect] });
  (await project.load('stock/a.lib')).contents.get(0).books.get(0).title = 'Sand';
  await project.save();
  expect(filesIn(folder)).toEqual(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace('Dune', 'Sand')])),
  );
});

test('a dialect with a misspelt option is refused', async () => {
  await expect(
    openProject(folderWith({}), { dialects: [{ name: 'A', namespace: 'urn:a', xmlName: {} }] }),
  ).rejects.toThrow(/Did you mean 'xmlNames'/);
});
