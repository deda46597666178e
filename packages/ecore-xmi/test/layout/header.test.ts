import { definePackage } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { diffOf, nodeFile, open, saved } from '../nodes.js';
import { XMI, XSI } from '../shop.js';

const keepLayout = true;

async function diffAfter(text: string, edit, others = {}) {
  const model = await open(text, { keepLayout }, others);
  await edit(model);
  return diffOf(text, saved(model.resource));
}

/** A class of another package, which has a file of its own in the set. */
function otherClass({ set, ePackage }, name: string) {
  const other = definePackage({ name, nsURI: `urn:${name}`, classes: { X: {} } });
  other.getEClass('X').eSuperTypes.add(ePackage.getEClass('Node'));
  set.createResource(`${name}.ecore`).contents.add(other);
  return other.getEClass('X');
}

const ECORE = 'xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"';
const OTHERS = {
  'm.ecore': `<ecore:EPackage ${ECORE} ${XSI} name="m" nsURI="urn:m" nsPrefix="m">
    <eClassifiers xsi:type="ecore:EClass" name="X" eSuperTypes="urn:n#//Node"/>
  </ecore:EPackage>`,
};
const located = nodeFile(
  ['<kids xsi:type="m:X" name="x"/>', '<kids name="k"/>'],
  ` ${XSI} xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore"`,
);

describe('the root of a file that keeps its layout', () => {
  test('declares new prefixes by the alphabet, and says where their packages are only if it does so for others', async () => {
    const edit = (model) => model.root.kids.addAll(['z', 'b'].map((name) => otherClass(model, name).create()));
    expect(await diffAfter(nodeFile(['<kids/>'], ` ${XMI}`), edit)).toEqual([
      '1+<n:Node xmlns:n="urn:n" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:b="urn:b" xmlns:z="urn:z">',
      '-<n:Node xmlns:n="urn:n" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI">',
      '3+  <kids xsi:type="z:X"/>',
      '4+  <kids xsi:type="b:X"/>',
    ]);
    expect(await diffAfter(located, edit, OTHERS)).toEqual([
      '1+<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:b="urn:b" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:m m.ecore urn:b b.ecore urn:z z.ecore">',
      '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore">',
      '4+  <kids xsi:type="z:X"/>',
      '5+  <kids xsi:type="b:X"/>',
    ]);
  });

  test('loses the prefix and the location that only a removed element needed', async () => {
    expect(await diffAfter(located, ({ root }) => root.kids.removeAt(0), OTHERS)).toEqual([
      '1+<n:Node xmlns:n="urn:n">',
      '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore">',
      '-  <kids xsi:type="m:X" name="x"/>',
    ]);
    expect(await diffAfter(located, ({ root }) => root.kids.removeAt(1), OTHERS)).toEqual(['-  <kids name="k"/>']);
  });

  test('follows a metamodel to another file or namespace, and finds it from another folder', async () => {
    const edits = [
      ({ set }) => (set.getResource('m.ecore').uri = set.toURI('sub/other.ecore')),
      ({ the }) => (the('x').eClass().ePackage.nsURI = 'urn:m2'),
      ({ set, resource }) => (resource.uri = set.toURI('sub/a.xmi')),
    ];
    const diffs = [];
    for (const edit of edits) diffs.push(await diffAfter(located, edit, OTHERS));
    expect(diffs).toEqual([
      [
        '1+<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m sub/other.ecore">',
        '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore">',
      ],
      [
        '1+<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m2" xsi:schemaLocation="urn:m2 m.ecore">',
        '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore">',
      ],
      [
        '1+<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m ../m.ecore">',
        '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xsi:schemaLocation="urn:m m.ecore">',
      ],
    ]);
  });

  test('takes the prefixes of an element that moves in, unless they mean something else there', async () => {
    const far = (prefix) =>
      nodeFile(
        [
          `<kids name="far" xsi:type="${prefix}:Leaf" xmlns:unused="urn:u">`,
          `  <things xsi:type="t:Tool"/>`,
          '</kids>',
        ],
        ` ${XSI} xmlns:${prefix}="urn:n" xmlns:t="urn:n"`,
      );
    const edit = async ({ set, root }) => root.kids.add((await set.load('b.xmi')).contents.get(0).kids.get(0));
    expect(await diffAfter(nodeFile(['<kids/>']), edit, { 'b.xmi': far('p') })).toEqual([
      '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n" xmlns:p="urn:n" xmlns:t="urn:n">',
      '-<n:Node xmlns:n="urn:n">',
      '3+  <kids name="far" xsi:type="p:Leaf" xmlns:unused="urn:u">',
      '4+    <things xsi:type="t:Tool"/>',
      '5+  </kids>',
    ]);
    expect(await diffAfter(nodeFile(['<kids/>'], ' xmlns:p="urn:p"'), edit, { 'b.xmi': far('p') })).toEqual([
      '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n" xmlns:p="urn:p" xmlns:t="urn:n">',
      '-<n:Node xmlns:n="urn:n" xmlns:p="urn:p">',
      '3+  <kids xsi:type="n:Leaf" name="far">',
      '4+    <things xsi:type="t:Tool"/>',
      '5+  </kids>',
    ]);
  });

  test('leaves a prefix to the inner elements that give it several meanings', async () => {
    const text = nodeFile(
      [
        '<kids name="a" xmlns:p="urn:n">',
        '  <kids name="b" xsi:type="p:Leaf"/>',
        '</kids>',
        '<kids name="c" xmlns:p="urn:p"/>',
      ],
      ` ${XSI}`,
    );
    expect(await diffAfter(text, ({ the }) => the('c').kids.add(the('b')))).toEqual([
      '2+  <kids name="a" xmlns:p="urn:n"/>',
      '3+  <kids name="c" xmlns:p="urn:p">',
      '4+    <kids name="b" xsi:type="p:Leaf" xmlns:p="urn:n"/>',
      '-  <kids name="a" xmlns:p="urn:n">',
      '-    <kids name="b" xsi:type="p:Leaf"/>',
      '-  <kids name="c" xmlns:p="urn:p"/>',
    ]);
  });
});

test('a text that is edited keeps the spelling of its start and its end', async () => {
  const text = nodeFile(['<tags>&#97;&amp;b&#99;</tags>'], ' name="&#97;&lt;&#99;"');
  const diffs = [];
  for (const [name, tag] of [
    ['a<cd', 'a&xbc'],
    ['a', 'c'],
    ['a<c<c', 'a&b'],
  ]) {
    diffs.push(await diffAfter(text, ({ root }) => [(root.name = name), root.tags.set(0, tag)]));
  }
  expect(diffs.map((diff) => diff.filter((line) => !line.startsWith('-')))).toEqual([
    ['1+<n:Node xmlns:n="urn:n" name="&#97;&lt;&#99;d">', '2+  <tags>&#97;&amp;xb&#99;</tags>'],
    ['1+<n:Node xmlns:n="urn:n" name="&#97;">', '2+  <tags>&#99;</tags>'],
    ['1+<n:Node xmlns:n="urn:n" name="&#97;&lt;&#99;&lt;c">', '2+  <tags>&#97;&amp;b</tags>'],
  ]);
});
