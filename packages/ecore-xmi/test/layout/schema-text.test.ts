import { ISSUE, journal } from '@emfkit/arbitraries';
import { copy, definePackage, xmlTypePackage } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { describe, expect, test } from '@jest/globals';
import { xmiFormat } from '../../src/index.js';
import { Remarks } from '../../src/internal.js';
import { diffOf, nodeFile, open, problemsOf, refusalsOf, saved } from '../nodes.js';
import { load, XSI } from '../shop.js';

const options = { extendedMetaData: true, omitXMIVersion: true };
const content = (name) => xmlTypePackage().getEClass('XMLTypeDocumentRoot').getEStructuralFeature(name);
const make = (name, values) => (journal.getEClassifier(name) ?? xmlTypePackage().getEClass(name)).create(values);

test.each([
  [
    'a word of mixed text',
    (issue) => issue.paragraphs.get(0).mixed.set(0, { feature: content('text'), value: 'See ' }),
    ['4+  <j:p>See <b>this</b><?page break?> &amp; that.</j:p>'],
  ],
  [
    'an element in mixed text',
    (issue) => issue.paragraphs.get(0).bold.set(0, '<it>'),
    ['4+  <j:p>Read <b>&lt;it></b><?page break?> &amp; that.</j:p>'],
  ],
  [
    'the order of mixed text',
    (issue) => issue.paragraphs.get(0).mixed.move(1, 3),
    ['4+  <j:p>Read <?page break?> &amp; that.<b>this</b></j:p>'],
  ],
  [
    'sections in mixed text',
    ({ paragraphs: [{ mixed }] }) => [
      mixed.addValue(content('cDATA'), 'a]]>b'),
      mixed.addValue(content('comment'), 'c'),
      mixed.addValue(content('processingInstruction'), make('ProcessingInstruction', { target: 't' })),
    ],
    ['4+  <j:p>Read <b>this</b><?page break?> &amp; that.<![CDATA[a]]]]><![CDATA[>b]]><!--c--><?t?></j:p>'],
  ],
  [
    'a new paragraph',
    (issue) => issue.paragraphs.add(make('Paragraph', { bold: ['a', 'b'] })),
    ['5+  <j:p><b>a</b><b>b</b></j:p>'],
  ],
  ['simple content', (issue) => (issue.best.amount = '2'), ['5+  <price id="p1">2</price>']],
  ['simple content that goes', (issue) => (issue.best.amount = null), ['5+  <price id="p1"/>']],
  [
    'an ID, with the element that refers to it',
    (issue) => (issue.best.id = 'p2'),
    ['5+  <price id="p2">1.50</price>\n6+  <best>p2</best>'],
  ],
  [
    'a reference to a new element',
    (issue) => issue.prices.add((issue.best = make('Price', { amount: '3' }))),
    ['6+  <price id="p2">3</price>\n7+  <best>p2</best>', '6+  <price>3</price>\n7+  <best>//@issue/@prices.1</best>'],
  ],
  [
    'a list in an attribute',
    (issue) => issue.topics.insert(0, 'c'),
    [
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" o:rank="1" topic-list="c a b">',
    ],
  ],
  [
    'an attribute of a wildcard',
    ({ anyAttribute }) => anyAttribute.set(0, { ...anyAttribute.get(0), value: '2' }),
    [
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" o:rank="2" topic-list="a b">',
    ],
  ],
  [
    'all content of the wildcards',
    (issue) => [issue.anyAttribute.clear(), issue.any.clear()],
    [
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" topic-list="a b">',
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" topic-list="a b">',
    ],
  ],
  [
    'an attribute that moves to another wildcard',
    (issue) => issue.values.get(1).anyAttribute.add(issue.anyAttribute.removeAt(0)),
    [
      `3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal journal.xsd" topic-list="a b">
8+  <value a="1" o:rank="1">free<u/></value>`,
    ],
  ],
  [
    'a typed value',
    (issue) => [
      (issue.values.get(0).value = 6),
      issue.values.add(
        make('SimpleAnyType', { instanceType: xmlTypePackage().getEDataType('Boolean'), rawValue: 'true' }),
      ),
    ],
    [
      `7+  <value xsi:type="xs:int">6</value>
9+  <value xsi:type="xs:boolean">true</value>`,
    ],
  ],
  [
    'a location of the document',
    (issue) => issue.eContainer().xSISchemaLocation.put('urn:journal', 'new.xsd'),
    [
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xsi:schemaLocation="urn:journal new.xsd" o:rank="1" topic-list="a b">',
    ],
  ],
  [
    'a prefix of the document',
    (issue) => issue.eContainer().xMLNSPrefixMap.put('z', 'urn:z'),
    [
      '3+<j:issue xmlns:xsi="XMLSchema-instance" xmlns:j="urn:journal" xmlns:o="urn:other" xmlns:xs="XMLSchema" xmlns:z="urn:z" xsi:schemaLocation="urn:journal journal.xsd" o:rank="1" topic-list="a b">',
    ],
  ],
])('an edit of %s changes only that', async (_, edit, expected) => {
  const diffs = [];
  for (const keepLayout of [true, false]) {
    const resource = await load(ISSUE, { ...options, keepLayout }, [journal]);
    edit(resource.contents.get(0).issue);
    diffs.push(
      diffOf(ISSUE, saved(resource))
        .filter((line) => !line.startsWith('-'))
        .join('\n')
        .replace(/http:\/\/www.w3.org\/2001\//g, ''),
    );
  }
  expect([...new Set(diffs)]).toEqual(expected);
});

test('a new root element is written afresh, unless that would lose what could not be read', async () => {
  const results = [];
  for (const inner of ['<!--a-->', '<odd/>']) {
    const resource = await load(
      `<j:issue xmlns:j="urn:journal">${inner}</j:issue>`,
      { ...options, keepLayout: true, lenient: true },
      [journal],
    );
    resource.contents.get(0).issue = make('Issue', {});
    results.push(refusalsOf(resource));
  }
  expect(results).toEqual([
    `<?xml version="1.0" encoding="UTF-8"?>
<j:issue xmlns:j="urn:journal"/>`,
    ['lostContent memory:/a.xmi: error: the root element has changed, so the rest cannot be kept'],
  ]);
});

test('sections that XML cannot hold are refused, and those outside the root element are kept', async () => {
  const resource = await load('<j:issue xmlns:j="urn:journal"><j:p/></j:issue>', options, [journal]);
  const root = resource.contents.get(0);
  root.mixed.insertAll(0, [
    { feature: content('comment'), value: 'c' },
    { feature: content('text'), value: 't' },
  ]);
  const { mixed } = root.issue.paragraphs.get(0);
  const entries = [
    ['comment', 'a--b'],
    ['cDATA', '\0'],
    ['processingInstruction', make('ProcessingInstruction', { target: 't', data: '?>' })],
    ['text', ']]>'],
  ];
  expect(
    entries.map(([name, value]) => (mixed.clear(), mixed.addValue(content(name), value), refusalsOf(resource))),
  ).toEqual([
    [
      "illegalCharacter memory:/a.xmi: error: mixed of Paragraph at //@issue/@paragraphs.0 cannot be saved: a comment cannot hold '--' or end in '-'",
    ],
    [
      'illegalCharacter memory:/a.xmi: error: mixed of Paragraph at //@issue/@paragraphs.0 cannot be saved: XML cannot hold a character of "\\u0000"',
    ],
    [
      "illegalCharacter memory:/a.xmi: error: mixed of Paragraph at //@issue/@paragraphs.0 cannot be saved: a processing instruction cannot hold '?>'",
    ],
    `<?xml version="1.0" encoding="UTF-8"?>
<!--c-->
<j:issue xmlns:j="urn:journal">
  <j:p>]]&gt;</j:p>
</j:issue>`,
  ]);
});

describe('the forms of a schema', () => {
  const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
  const [attribute, element] = ['attribute', 'element'].map((kind) => (type, more = {}, details = {}) => ({
    type,
    ...more,
    ...xml({ kind, ...details }),
  }));
  const member = (type, more = {}) => element(type, { many: true, derived: true, ...more }, { group: '#group' });
  const forms = definePackage({
    name: 'f',
    nsURI: 'urn:f',
    classes: {
      Box: {
        ...xml({ name: 'box' }),
        features: {
          text: element('EString', { unsettable: true }, { name: 'the-text' }),
          sizes: attribute('EInt', { many: true }),
          id: attribute('EString', { id: true }),
          tag: attribute('EString', {}, { namespace: '##targetNamespace' }),
          idrefs: attribute('Box', { many: true, resolveProxies: false }),
          uri: attribute('Box'),
          plain: 'EInt',
          far: element('Part', { many: true }),
          words: element('Words', { containment: true, many: true }),
          pointer: element('Pointer', { containment: true }),
          group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
          box: member('Box', { containment: true }),
          see: member('Box'),
          note: member('EString'),
        },
      },
      Part: { abstract: true },
      Sub: { extends: ['Box', 'Part'], ...xml({ name: 'sub-box' }) },
      Words: {
        ...xml({ kind: 'simple' }),
        features: { all: { type: 'EInt', many: true, ...xml({ kind: 'simple' }) } },
      },
      Pointer: { ...xml({ kind: 'simple' }), features: { to: { type: 'Box', ...xml({ kind: 'simple' }) } } },
    },
  });
  const TEXT = `<f:box xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="urn:f" id="a" f:tag="t" idrefs="a b" uri="#b" plain="1" sizes="1 2">
  <see>#b</see>
  <box xsi:type="f:sub-box" id="b"/>
  <note xsi:nil="true"/>
  <box href="c.xml#c"/>
  <see>c.xml#d</see>
  <the-text xsi:nil="true"/>
  <far>#b</far>
  <words>1 2</words>
  <words/>
  <pointer>#a</pointer>
</f:box>`;
  const opened = (text, more = {}) => load(text, { ...options, lenient: true, ...more }, [forms]);

  test('are read and written', async () => {
    const resource = await opened(TEXT);
    expect([problemsOf(resource), saved(resource)]).toEqual([
      [],
      `<?xml version="1.0" encoding="UTF-8"?>
<f:box xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="urn:f" id="a" f:tag="t" idrefs="a b" uri="#b" plain="1" sizes="1 2">
  <the-text xsi:nil="true"/>
  <far>#b</far>
  <words>1 2</words>
  <words/>
  <pointer>#a</pointer>
  <see>#b</see>
  <box xsi:type="f:sub-box" id="b"/>
  <note xsi:nil="true"/>
  <box href="c.xml#c"/>
  <see>c.xml#d</see>
</f:box>
`,
    ]);
  });

  test.each([
    [
      'members of a group that change places',
      ({ group }) => group.move(0, 4),
      [
        '<box xsi:type=\'f:sub-box\' id="b"/> <!--2-->',
        '<note>&#97;</note> <!--3-->',
        "<box  href='c.xml#c'/> <!--4-->",
        "<note xsi:nil='true'/> <!--5-->",
        '<see> #a </see> <!--1-->',
      ],
    ],
    [
      'a new member before the others',
      (root) => root.group.insert(0, { feature: root.eClass().getEStructuralFeature('note'), value: 'new' }),
      [
        '<note>new</note>',
        '<see> #a </see> <!--1-->',
        '<box xsi:type=\'f:sub-box\' id="b"/> <!--2-->',
        '<note>&#97;</note> <!--3-->',
        "<box  href='c.xml#c'/> <!--4-->",
        "<note xsi:nil='true'/> <!--5-->",
      ],
    ],
    [
      'a member that changes',
      ({ note, see, box }) => [note.set(0, 'b'), see.set(0, box.get(0))],
      [
        '<see>#b</see> <!--1-->',
        '<box xsi:type=\'f:sub-box\' id="b"/> <!--2-->',
        '<note>b</note> <!--3-->',
        "<box  href='c.xml#c'/> <!--4-->",
        "<note xsi:nil='true'/> <!--5-->",
      ],
    ],
    [
      'a member that takes the place of another kind',
      ({ group }) => group.set(0, { ...group.get(2), value: 'b' }),
      [
        '<note>b</note>',
        '<box xsi:type=\'f:sub-box\' id="b"/> <!--2-->',
        '<note>&#97;</note> <!--3-->',
        "<box  href='c.xml#c'/> <!--4-->",
        "<note xsi:nil='true'/> <!--5-->",
      ],
    ],
    [
      'a renamed class',
      (root) => root.box.get(0).eClass().eAnnotations.clear(),
      [
        '<see> #a </see> <!--1-->',
        '<box xsi:type=\'f:Sub\' id="b"/> <!--2-->',
        '<note>&#97;</note> <!--3-->',
        "<box  href='c.xml#c'/> <!--4-->",
        "<note xsi:nil='true'/> <!--5-->",
      ],
    ],
  ])('keep their spelling and their comments after %s', async (_, edit, expected) => {
    const members = [
      '<see> #a </see> <!--1-->',
      `<box xsi:type='f:sub-box' id="b"/> <!--2-->`,
      '<note>&#97;</note> <!--3-->',
      `<box  href='c.xml#c'/> <!--4-->`,
      `<note xsi:nil='true'/> <!--5-->`,
    ];
    const text = `<f:box ${XSI} xmlns:f="urn:f" id="a">\n${members.join('\n')}\n</f:box>`;
    const resource = await load(text, { ...options, keepLayout: true }, [copy(forms)]);
    edit(resource.contents.get(0));
    expect(saved(resource).split('\n').slice(1, -1)).toEqual(expected);
  });

  test('are read leniently in another form or namespace', async () => {
    const resource = await opened(
      '<f:box xmlns:f="urn:f" the-text="x" tag="t" see="#a gone" id="a"><f:sizes>1</f:sizes><text>y</text><plain>2</plain><the-txet/></f:box>',
    );
    expect([problemsOf(resource), saved(resource, { force: true })]).toEqual([
      [
        "1:1 error unresolvedReference: Box.see refers to 'gone', which is not in this file",
        "1:116 error unknownFeature: class Box has no feature 'the-txet'. Did you mean 'the-text'?",
        '1:86 warning droppedContent: Box.text has one value; this replaces the one before',
      ],
      `<?xml version="1.0" encoding="UTF-8"?>
<f:box xmlns:f="urn:f" id="a" f:tag="t" plain="2" sizes="1">
  <the-text>y</the-text>
  <see>#a</see>
</f:box>
`,
    ]);
  });

  test.each([
    [
      'an ID',
      (root) => (root.box.get(0).id = 'c'),
      [
        '1+<f:box xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="urn:f" id="a" f:tag="t" idrefs="a c" uri="#c" plain="1" sizes="1 2">',
        '3+  <box xsi:type="f:sub-box" id="c"/>',
        '8+  <far>#c</far>',
      ],
    ],
    [
      'references',
      (root) => [(root.uri = root), root.idrefs.removeAt(0), root.see.add(root), (root.pointer.to = root.box.get(0))],
      [
        '1+<f:box xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="urn:f" id="a" f:tag="t" idrefs="b" uri="#a" plain="1" sizes="1 2">',
        '7+  <see>#a</see>',
        '12+  <pointer>#b</pointer>',
      ],
    ],
    [
      'values',
      (root) => [
        (root.text = 'x'),
        root.note.set(0, 'n'),
        root.words.get(1).all.add(3),
        root.words.get(0).all.removeAt(0),
      ],
      ['4+  <note>n</note>', '7+  <the-text>x</the-text>', '9+  <words>2</words>', '10+  <words>3</words>'],
    ],
    [
      'a new child',
      (root) =>
        root.box.insert(
          0,
          forms
            .getEClass('Sub')
            .create({ id: 'n', text: 't', tag: 'g', sizes: [1], uri: root, idrefs: [root], far: [root.box.get(0)] }),
        ),
      [
        '3+  <box xsi:type="f:sub-box" id="n" f:tag="g" idrefs="a" uri="#a" sizes="1">',
        '4+    <the-text>t</the-text>',
        '5+    <far>#b</far>',
        '6+  </box>',
      ],
    ],
  ])('keep their layout through an edit of %s', async (_, edit, expected) => {
    const resource = await opened(TEXT, { keepLayout: true });
    edit(resource.contents.get(0));
    expect(diffOf(TEXT, saved(resource)).filter((line) => !line.startsWith('-'))).toEqual(expected);
  });
});

test('prefixes of inner elements move to the root, with a number where they clash', async () => {
  const text =
    '<j:issue xmlns:j="urn:journal" xmlns:o="urn:1"><o:a xmlns:o="urn:2"/><b xmlns="urn:3"/><c xmlns="urn:1"/><p:d xmlns:p="urn:1" xmlns=""/></j:issue>';
  const resource = await load(text, options, [journal]);
  expect([...resource.contents.get(0).xMLNSPrefixMap.toMap()].join(' ')).toEqual(
    'j,urn:journal o,urn:1 o_1,urn:2 _1,urn:3 p,urn:1',
  );
  expect(saved(resource, { format: xmiFormat({ extendedMetaData: true }) }))
    .toEqual(`<?xml version="1.0" encoding="UTF-8"?>
<j:issue xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:_1="urn:3" xmlns:j="urn:journal" xmlns:o="urn:1" xmlns:p="urn:1" xmlns:o_1="urn:2">
  <o_1:a/>
  <_1:b/>
  <o:c/>
  <o:d/>
</j:issue>`);
});

test.each([
  [
    'a new entry',
    ({ mixed }) => mixed.insert(0, { feature: content('comment'), value: 'new' }),
    '<!--new--> &#97; <b >&#120;</b><?pi   data?>\n&apos; <b>z</b> end\n',
  ],
  [
    'a move',
    ({ mixed }) => mixed.move(0, mixed.length - 1),
    '<b >&#120;</b><?pi   data?>\n&apos; <b>z</b> end\n &#97; ',
  ],
  ['a removal', ({ mixed }) => mixed.removeAt(1), ' &#97; <?pi   data?>\n&apos; <b>z</b> end\n'],
  ['a new value', ({ bold }) => bold.set(0, 'xy'), ' &#97; <b >&#120;y</b><?pi   data?>\n&apos; <b>z</b> end\n'],
])('the other entries of mixed text keep their spelling after %s', async (_, edit, expected) => {
  const inside = ` &#97; <b >&#120;</b><?pi   data?>\n&apos; <b>z</b> end\n`;
  const resource = await load(
    `<j:issue xmlns:j="urn:journal"><j:p>${inside}</j:p></j:issue>`,
    { ...options, keepLayout: true },
    [journal],
  );
  edit(resource.contents.get(0).issue.paragraphs.get(0));
  expect(/<j:p>([^]*)<\/j:p>/.exec(saved(resource))[1]).toEqual(expected);
});

test('a document whose root is replaced is written afresh', async () => {
  const resource = await load(ISSUE, { ...options, keepLayout: true }, [journal]);
  resource.contents.set(0, make('Root', { issue: make('Issue') }));
  expect(saved(resource)).toEqual(
    '<?xml version="1.0" encoding="UTF-8"?>\n<?xml-stylesheet href="issue.xsl"?>\n<journal:issue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:journal="urn:journal" xsi:schemaLocation="urn:journal journal.xsd"/>',
  );
});

describe('the remarks of an object', () => {
  test('are its comments and its unknown content, and not its values or its children', async () => {
    const lines = [
      '<!--before-->',
      '<kids name="a" odd="1">',
      '<tags>t<!--inside--></tags>',
      'stray',
      '<x/>',
      '<kids><!--child--></kids>',
      '</kids>',
    ];
    const { resource, the, node } = await open(nodeFile(lines), { keepLayout: true });
    const remarks = Remarks.in(resource);
    expect([the('a'), node('new')].map((each) => remarks.of(stateOf(each)))).toEqual([
      ['<!--before-->', 'odd="1"', '<!--inside-->', 'stray', '<x/>'],
      [],
    ]);
  });

  test('leave out mixed content, and a document root has none', async () => {
    const resource = await load(ISSUE, { ...options, keepLayout: true }, [journal]);
    const root = resource.contents.get(0);
    const remarks = Remarks.in(resource);
    expect([root, root.issue.paragraphs.get(0)].map((each) => remarks.of(stateOf(each)))).toEqual([[], []]);
  });
});

test('simple content keeps its spelling while it has its value, also after it was changed back', async () => {
  const content = '<j:issue xmlns:j="urn:journal"><price> +1.5 <!--net--></price></j:issue>';
  const resource = await load(content, { ...options, keepLayout: true }, [journal]);
  const price = resource.contents.get(0).issue.prices.get(0);
  const { amount } = price;
  [price.amount, price.amount, price.id] = ['2', amount, 'p'];
  expect(saved(resource)).toBe(content.replace('<price>', '<price id="p">'));
});
