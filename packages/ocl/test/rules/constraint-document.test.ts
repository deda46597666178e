import { validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { compile, parseConstraints } from '../../src/index.js';
import { faultOf, staff } from '../staff.js';

function withRules(text: string | Uint8Array) {
  const model = staff();
  const rules = parseConstraints(text, { packages: model.models.packages, name: 'rules.ocl' });
  const findings = () => validate(model.resource, { constraints: rules, builtIn: false });
  return { ...model, rules, findings };
}

test('an invariant holds only where it is true', () => {
  const { findings } = withRules(`import s : 'http://example.org/staff'
    context e : s::Emp inv Modest('earns ' + salary.toString()): e.salary < 30 inv: mentor.salary > 0`);
  expect(findings().map(({ code, message }) => [code, message])).toEqual([
    ['Modest', "Emp 'Ada': earns 30"],
    ['inv2', "Emp 'Ada': the constraint inv2 is invalid, not true or false."],
  ]);
});

test.each([
  ['salary < 0', 'salary'],
  ['self.salary < 0 or salary > 1000', 'salary'],
  ['mentor.salary < 0', 'mentor'],
  ['salary < name.size() - 100', null],
  ['salary < 0 and self <> null', null],
  ['twice < 0', null],
  ['false', null],
])('a violation of %s points at the feature %s', (test, feature) => {
  const { findings } = withRules(`context Emp def: twice : Integer = salary * 2 inv Named(name): ${test}`);
  expect(findings()[0].feature?.name ?? null).toBe(feature);
});

test('definitions may come late and be overridden, and leave the model alone', () => {
  const { rules, Dept, dept } = withRules(`package staff
    context Dept def: tags : Sequence(String) = staff.tag()
    context Dept::total : Integer derive: 1
    context Emp def: tag() : String = name.loud()
    context Temp def: tag() : String = 'temp'
    context Temp::bonus(rate : Integer) : Integer body: rate
    context String def: loud() : String = toUpperCase()
    endpackage`);
  const query = compile('Sequence{tags, total, staff.bonus(2)}', { context: Dept, definitions: rules });
  expect(query.evaluate(dept)).toEqual([['ADA', 'BOB', 'temp'], 1, [60, 40, 2]]);
  expect(dept.total).toBe(60n);
});

test('init fills what is not set', () => {
  const { rules, Temp } = withRules(`context Emp::salary : Integer init: 5
    context Temp::salary : Integer init: 3 context Emp::name : String init: 'new'`);
  const temp = rules.initialize(Temp.create({ name: 'Dan' }));
  expect([temp.name, temp.salary]).toEqual(['Dan', 3n]);
});

test('a call is checked before and after', () => {
  const { rules, ada, bob, dept, Emp } = withRules(`context Emp::raise(by : Integer)
    pre Positive: by > 0
    post: salary = salary@pre + by and not oclIsNew()
    post Fresh: deputy = null or deputy.oclIsNew()`);
  const raise = (by: number, call: () => unknown) => () => rules.checkCall(ada, 'raise', [by], call);
  expect(raise(5, () => (ada.salary = 35))()).toBe(35);
  expect(faultOf(raise(0, () => 0)).message).toBe(
    'rules.ocl:2:19: The precondition Positive of raise() does not hold.',
  );
  expect(faultOf(raise(5, () => 0)).code).toBe('postcondition');
  raise(1, () => dept.staff.add(Object.assign(ada, { salary: 36, deputy: Emp.create() }).deputy))();
  expect(faultOf(raise(1, () => Object.assign(ada, { salary: 37, deputy: bob }))).reason).toContain('Fresh');
});

test('every fault is reported', () => {
  const fault = faultOf(() =>
    withRules('context Emp inv: nam = 1\ninv: 1\ncontext Dep inv: true\ncontext Emp def: name : String = 1'),
  );
  expect([fault, ...fault.others].map(({ message }) => message)).toEqual([
    "rules.ocl:1:18: There is no variable, feature or type 'nam' here. Did you mean 'name'?",
    'rules.ocl:2:6: A constraint must be of type Boolean, but is of type Integer.',
    "rules.ocl:3:9: There is no type 'Dep'. Did you mean 'Dept'?",
    "rules.ocl:4:18: Emp has 'name' already.",
  ]);
});

const TEXT = "-- café\ncontext Dept\ninv A('é\nü'): false\n";

test.each([
  ['a byte order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['a code page in a comment', Buffer.concat([Buffer.from('-- é\n', 'latin1'), Buffer.from(TEXT)])],
  ['CR', TEXT.replaceAll('\n', '\r')],
])('a file with %s reads the same', (_, content) => {
  expect(
    withRules(content)
      .findings()
      .map(({ message }) => message),
  ).toEqual(["Dept 'Lab': é\nü"]);
});

test('a code page is not guessed', () => {
  expect(faultOf(() => withRules(Buffer.from(TEXT, 'latin1'))).message).toBe(
    'rules.ocl:3:8: This character is not in UTF-8. Save the file as UTF-8.',
  );
});
