import { createProxy, definePackage, Ecore } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { diffOf, N, nodeFile, open, problemsOf, saved } from '../nodes.js';
import { newSet, XMI } from '../shop.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

async function problemsIn(content: string) {
  const ePackage = definePackage({
    name: 'n',
    nsURI: 'urn:n',
    classes: {
      Node: {
        features: {
          twice: { type: 'EInt', derived: true, changeable: false },
          group: { type: 'EFeatureMapEntry', many: true },
          far: 'EString',
          part: { type: 'Node', containment: true },
          untyped: { type: 'Node', containment: true },
        },
        implementation: { twice: () => 2 },
      },
    },
  });
  const feature = (name) => ePackage.getEClass('Node').getEStructuralFeature(name);
  feature('far').eType = createProxy(Ecore.EDataType, 'memory:/far.ecore#//Far');
  feature('part').eType = createProxy(Ecore.EClass, 'memory:/far.ecore#//Part');
  feature('untyped').eType = null;
  const set = newSet({}, [ePackage], { 'a.xmi': `<n:Node ${N}${content}` });
  return problemsOf(await set.load('a.xmi', { lenient: true }));
}

test('a value for a feature that cannot take one is reported', async () => {
  expect(await problemsIn(' twice="4"/>')).toEqual([
    '1:1 warning droppedContent: Node.twice is computed, so its value is ignored',
  ]);
  expect(await problemsIn(' group="x"/>')).toEqual([
    '1:1 error illegalValue: illegal value for Node.group: a feature map cannot be given as text',
  ]);
  expect(await problemsIn(' far="x"/>')).toEqual([
    '1:1 error illegalValue: illegal value for Node.far: its type memory:/far.ecore#//Far is not loaded',
  ]);
  expect(await problemsIn('><part/></n:Node>')).toEqual([
    '1:25 error unknownClass: Node.part has the type memory:/far.ecore#//Part, which is not loaded',
  ]);
  expect(await problemsIn('><untyped/></n:Node>')).toEqual([
    '1:25 error unknownClass: Node.untyped has no class as its type',
  ]);
});

test('what stands before the root is kept as the options say', async () => {
  const before = async (options) => {
    const { resource } = await open(`<?pi x?>\n<!--c-->\n${nodeFile([])}`, options);
    return saved(resource)
      .split('<n:Node')[0]
      .replace(/<\?xml.*\n/, '');
  };
  expect([
    await before({}),
    await before({ extendedMetaData: true }),
    await before({ keepLeadingComments: true }),
  ]).toEqual(['', '<?pi x?>\n', '<?pi x?>\n<!--c-->\n']);
});

test('only all three bytes are a byte order mark of UTF-8', async () => {
  for (const start of [
    [0xef, 0x20, 0xbf],
    [0x20, 0xbb, 0xbf],
    [0xef, 0xbb, 0x20],
  ]) {
    const { resource } = await open(Uint8Array.of(...start, ...new TextEncoder().encode(nodeFile([]))) as never);
    expect([resource.contents.length, resource.errors.length]).toEqual([0, 1]);
  }
});

test('a file that keeps its layout keeps items that cannot be read, and the spelling of those that stay', async () => {
  const diff = async (text, edit) => {
    const { resource, root } = await open(text, { keepLayout: true });
    edit(root);
    return diffOf(text, saved(resource, { force: true }));
  };
  const elements = nodeFile(['<counts>01</counts>', '<counts>x</counts>', '<counts>+2</counts>']);
  expect(await diff(elements, ({ counts }) => counts.insert(0, 3))).toEqual(['2+  <counts>3</counts>']);
  expect(await diff(nodeFile([], ' counts="01 x +2"'), ({ counts }) => counts.move(0, 1))).toEqual([
    '1+<n:Node xmlns:n="urn:n" counts="+2 01 x">',
    '-<n:Node xmlns:n="urn:n" counts="01 x +2">',
  ]);
  expect(await diff(nodeFile(['<tags>a</tags>', `<tags ${XSI} xsi:nil="1"/>`]), ({ tags }) => tags.add('b'))).toEqual([
    '4+  <tags>b</tags>',
  ]);
  expect(await diff(nodeFile(['<size>00</size>', '<rate>1</rate>']), (root) => (root.rate = -0))).toEqual([
    '3+  <rate>-0.0</rate>',
    '-  <rate>1</rate>',
  ]);
});

describe('a metamodel', () => {
  const ECORE = 'xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"';
  const metamodel = (nsURI, at) =>
    `<ecore:EPackage ${ECORE} ${XSI} name="m" nsURI="${nsURI}">
      <eClassifiers xsi:type="ecore:EClass" name="A" eSuperTypes="#${at}/B"/>
      <eClassifiers xsi:type="ecore:EClass" name="B">
        <eStructuralFeatures xsi:type="ecore:EReference" name="next" eType="#${at}/B"/>
      </eClassifiers>
    </ecore:EPackage>`;

  test('earlier in the same file has its supertypes and types by the time that its instances are read', async () => {
    const header = `${XMI} ${N} xmlns:m="urn:m" xsi:schemaLocation="urn:m #/1"`;
    const content = `<n:Node friend="/3"/>${metamodel('urn:m', '/1')}<m:A next="/2"/><n:Node/>`;
    const { resource } = await open(`<xmi:XMI ${header}>${content}</xmi:XMI>`);
    const [first, , a, last] = resource.contents;
    expect([problemsOf(resource), a.next === a, first.friend === last]).toEqual([[], true, true]);
  });

  test('is loaded from its namespace if that is the name of an .ecore file', async () => {
    const problems = async (namespace) => {
      const others = { 'm.ecore': metamodel(namespace, '/'), 'm.txt': metamodel(namespace, '/') };
      return problemsOf((await open(`<A xmlns="${namespace}" next="/"/>`, {}, others)).resource);
    };
    expect([await problems('m.ecore'), await problems('m.txt')]).toEqual([
      [],
      ["1:1 error unknownPackage: no package has the namespace 'm.txt'; load its .ecore file first"],
    ]);
  });
});
