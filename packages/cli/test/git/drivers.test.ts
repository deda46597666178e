import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { metamodel, workspace, XSI } from '../workspace.js';

const text = 'eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"';
const attribute = (name: string) => `<eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" ${text}/>`;
const reference = (name: string, type: string, more = '') =>
  `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="#//${type}" ${more}/>`;
const children = (name: string, type: string) => reference(name, type, 'upperBound="-1" containment="true"');
const eClass = (name: string, ...features: string[]) =>
  `<eClassifiers xsi:type="ecore:EClass" name="${name}"${name === 'Element' ? '' : ' eSuperTypes="#//Element"'}>${features.join('')}</eClassifiers>`;

/** A small UML. */
const DESIGN = metamodel(
  'design',
  [
    eClass('Element', attribute('name'), attribute('visibility')),
    eClass('Package', children('packagedElement', 'Element')),
    eClass('Class', children('ownedAttribute', 'Property')),
    eClass('Property', reference('type', 'Class')),
  ].join('\n'),
);

const FILE = "models/Ann's shop.design";
const model = (...lines: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<design:Package xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" ${XSI} xmlns:design="http://example.org/design" xmi:id="_shop" name="shop">
${lines.map((line) => `  ${line}\n`).join('')}</design:Package>
`;
const type = (id: string, name: string, more = '') =>
  `<packagedElement xsi:type="design:Class" xmi:id="${id}" name="${name}"${more}/>`;
const order = (name: string, ...more: string[]) => [
  `<packagedElement xsi:type="design:Class" xmi:id="_order" name="${name}">`,
  '  <ownedAttribute xmi:id="_buyer" name="buyer" type="_customer"/>',
  ...more,
  '</packagedElement>',
];
const CUSTOMER = type('_customer', 'Customer');
const BASE = model(...order('Order'), CUSTOMER);

/** A repository with the drivers, in which the branches `main` and `topic` each have one commit of their own. */
function repository(main: string, topic: string, base: string | null = BASE) {
  const place = workspace({ 'meta/design.ecore': DESIGN, 'models/other.design': model(), 'pom.xml': '<project/>' });
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) => {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
    const { status, stdout, stderr } = spawnSync('git', [...identity, ...args], {
      cwd: place.folder,
      env,
      encoding: 'utf8',
    });
    return { status, out: stdout + stderr };
  };
  const commit = (content: string | null) => {
    if (content !== null) writeFileSync(join(place.folder, FILE), content);
    git('add', '.');
    git('commit', '-m', 'Edit');
  };
  git('init', '-b', 'main');
  const installed = place.emfkit('git install');
  commit(base);
  git('checkout', '-b', 'topic');
  commit(topic);
  git('checkout', 'main');
  commit(main);
  return { ...place, git, installed };
}

const TOTAL = '  <ownedAttribute xmi:id="_total" name="total"/>';
const MAIN = model(...order('Purchase'), CUSTOMER, type('_invoice', 'Invoice'));
const TOPIC = model(
  ...order('Order', TOTAL),
  type('_customer', 'Customer', ' visibility="private"'),
  type('_item', 'Item'),
);
const both = (...added: string[]) =>
  model(...order('Purchase', TOTAL), type('_customer', 'Customer', ' visibility="private"'), ...added);

test('install names the model files once, however often it runs', () => {
  const { installed, emfkit, read } = repository(MAIN, TOPIC);
  expect(installed).toEqual({ status: 0, out: expect.stringContaining('*.design *.ecore'), err: '' });
  expect(emfkit('git install').status).toBe(0);
  expect(read('.gitattributes')).toBe('*.design merge=emfkit diff=emfkit\n*.ecore merge=emfkit diff=emfkit\n');
});

test('install leaves other settings alone, and names models with a common extension one by one', () => {
  const kept = 'big.design -merge';
  const files = {
    '.gitattributes': kept,
    'design.ecore': DESIGN,
    'big.design': BASE,
    'a b[1].design': BASE,
    'c.xml': BASE,
    'pom.xml': '<project/>',
  };
  const { emfkit, folder } = workspace(files);
  spawnSync('git', ['init'], { cwd: folder });
  expect(emfkit('git install').err).toContain('big.design has another merge attribute');
  const { stdout } = spawnSync('git', ['check-attr', 'merge', ...Object.keys(files).slice(1)], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.match(/\w+$/gm)).toEqual(['emfkit', 'unset', 'emfkit', 'emfkit', 'unspecified']);
});

test('install needs a repository', () => {
  expect(workspace().emfkit('git install')).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining('git repository'),
  });
});

test('git merge and git rebase join edits that conflict as text', () => {
  const { git, read } = repository(MAIN, TOPIC);
  const merged = both(type('_invoice', 'Invoice'), type('_item', 'Item'));
  expect(git('-c', 'merge.emfkit.driver=git merge-file %A %O %B', 'merge', 'topic').status).toBe(1);
  git('merge', '--abort');
  expect(git('merge', 'topic').status).toBe(0);
  expect(read(FILE)).toBe(merged);

  git('checkout', 'topic');
  expect(git('rebase', 'main~').status).toBe(0);
  expect([read(FILE), git('status', '--short').out]).toEqual([merged, '']);
});

test('git diff tells the changes of the model, in colour if git wants that', () => {
  const { git } = repository(MAIN, TOPIC);
  expect(git('diff', 'main~', 'main')).toEqual({
    status: 0,
    out: `diff --emfkit a/${FILE} b/${FILE}
Package 'shop' #_shop
  + packagedElement: created Class 'Invoice'
Class 'Purchase' #_order
  ~ name: 'Order' → 'Purchase'
`,
  });
  expect(git('-c', 'color.diff=always', 'diff', 'main~', 'main').out).toContain(
    "\x1b[32m  + packagedElement: created Class 'Invoice'\x1b[0m",
  );
});

test('git diff shows the text where the model is the same, or cannot be read', () => {
  const { git } = repository(model('<!-- new -->', ...order('Order'), CUSTOMER), 'no model\n');
  expect(git('diff', 'main~', 'main').out).toMatch(/\nThe model is the same\.\n@@.*^\+ {2}<!-- new -->$/ms);
  expect(git('diff', 'main~', 'topic').out).toMatch(/compared as text.*^\+no model$/ms);
});

test('a conflict that text would merge stops git, leaves a valid model, and can be settled for their side', () => {
  const padding = [type('_a', 'A'), type('_b', 'B')];
  const [spare, use] = [type('_spare', 'Spare'), '  <ownedAttribute xmi:id="_use" name="use" type="_spare"/>'];
  const topic = model(...order('Order', use), CUSTOMER, ...padding, spare);
  const { git, emfkit, read } = repository(
    model(...order('Order'), CUSTOMER, ...padding),
    topic,
    model(...order('Order'), CUSTOMER, ...padding, spare),
  );
  expect(git('merge', 'topic')).toEqual({
    status: 1,
    out: expect.stringContaining(`${FILE}: conflict: Class 'Spare': we deleted it`),
  });
  expect(git('status', '--short').out).toMatch(/^UU /);
  expect(emfkit(['validate', FILE]).status).toBe(0);
  git('-c', 'emfkit.prefer=theirs', 'checkout', '-m', '--', FILE);
  expect(read(FILE)).toBe(topic);
});

test('a file that both branches added differently is a conflict, and a valid model', () => {
  const { git, read } = repository(model(CUSTOMER, type('_a', 'A')), model(CUSTOMER, type('_b', 'B')), null);
  expect(git('diff', 'main~', 'main').out).toContain("+ roots: created Package 'shop'");
  expect(git('merge', 'topic')).toEqual({ status: 1, out: expect.stringContaining('both sides added') });
  expect(read(FILE)).toBe(model(CUSTOMER, type('_a', 'A')));
});

test('where a version cannot be read, git merges the text, and loses neither side', () => {
  const { git, read } = repository(MAIN, `${TOPIC}<<<<<<< left over\n`);
  expect(git('merge', 'topic')).toEqual({
    status: 1,
    out: expect.stringMatching(/merged as text.*theirs, line \d+: .*conflict marker/),
  });
  expect(read(FILE)).toMatch(/<<<<<<< ours\n.*Invoice.*=======\n.*Item.*>>>>>>> theirs\n.*left over/s);
});
