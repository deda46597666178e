import { expect, test } from '@jest/globals';
import { copy, definePackage, deleteObject, equals, Resource, xmlTypePackage } from '../../src/index.js';
import { EXTENDED_META_DATA } from '../../src/internal.js';
import { listen } from '../library.js';

const xml = (details) => ({ annotations: { [EXTENDED_META_DATA]: details } });
const member = (type, traits = {}) => ({
  type,
  many: true,
  derived: true,
  ...xml({ kind: 'element', group: '#items:1' }),
  ...traits,
});

function page() {
  const ePackage = definePackage({
    name: 'doc',
    nsURI: 'urn:doc',
    classes: {
      Page: {
        ...xml({ kind: 'mixed' }),
        features: {
          mixed: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'elementWildcard', name: ':mixed' }) },
          items: { type: 'EFeatureMapEntry', many: true, derived: true, ...xml({ kind: 'group', name: 'items:1' }) },
          words: member('EString', { unique: false }),
          figures: member('Figure', { containment: true }),
          links: member('Figure'),
          title: { type: 'EString', derived: true, ...xml({ kind: 'element' }) },
        },
      },
      Figure: { features: { name: 'EString' } },
    },
  });
  const figure = ePackage.getEClass('Figure').create({ name: 'f' });
  const Page = ePackage.getEClass('Page');
  const page = Page.create();
  const text = xmlTypePackage().getEClass('XMLTypeDocumentRoot').getEStructuralFeature('text');
  page.words.add('a');
  page.mixed.addValue(text, ' ');
  page.figures.add(figure);
  page.words.add('b');
  return { Page, page, figure, text };
}

const entries = (map) => map.map(({ feature, value }) => `${feature.name}=${value}`);

test('the features of a map, and the groups within it, are views of one order', () => {
  const { page: p, text } = page();
  p.title = 'T';
  p.words.insert(1, 'c');
  expect(entries(p.mixed)).toEqual(['words=a', 'text= ', "figures=Figure 'f'", 'words=c', 'words=b', 'title=T']);
  expect(entries(p.items)).toEqual(['words=a', "figures=Figure 'f'", 'words=c', 'words=b']);
  p.mixed.move(0, 4);
  p.eUnset('title');
  expect([[...p.words], p.title, [...p.mixed.list(text)]]).toEqual([['c', 'b', 'a'], null, [' ']]);
});

test('a change is told for the map, its groups and the feature', () => {
  const { page: p } = page();
  const heard = [];
  p.observe(({ kind, feature, position }) => heard.push(`${kind} ${feature.name} ${position}`));
  p.words.removeAt(1);
  expect(heard).toEqual(['remove mixed 3', 'remove items 2', 'remove words 1']);
});

test('an entry of a containment holds its child, and gives it up to another', () => {
  const { Page, page: p, figure } = page();
  const resource = new Resource('memory:/p.xml');
  resource.contents.add(p);
  expect([[...p.eContents()], resource.getURIFragment(figure), resource.getEObject('//@mixed.2')]).toEqual([
    [figure],
    '//@figures.0',
    figure,
  ]);
  p.mixed.insert(0, { feature: Page.getEStructuralFeature('figures'), value: figure });
  expect(entries(p.mixed)).toEqual(["figures=Figure 'f'", 'words=a', 'text= ', 'words=b']);
  const other = Page.create({ figures: [figure] });
  expect([p.mixed.length, figure.eContainer()]).toEqual([3, other]);
});

test('an entry that does not fit is refused', () => {
  const { page: p, text } = page();
  const heard = listen(p);
  expect(() => p.mixed.addValue('words', 1)).toThrow('Cannot put 1');
  expect(() => p.items.addValue(text, 'x')).toThrow("cannot hold entries of the feature 'text'");
  expect(() => p.mixed.add('x')).toThrow('an entry with a feature and a value');
  expect(heard).toEqual([]);
});

test('copy and delete see the references in a map', () => {
  const { page: p, figure } = page();
  p.links.add(figure);
  const copied = copy(p);
  expect(equals(p, copied)).toBe(true);
  expect(copied.links.get(0)).toBe(copied.figures.get(0));
  deleteObject(figure);
  expect(entries(p.mixed)).toEqual(['words=a', 'text= ', 'words=b']);
});
