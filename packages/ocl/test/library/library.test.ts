import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile } from '../../src/index.js';
import { LIBRARY } from '../../src/library/library.js';
import { shown } from '../staff.js';

test.each(
  String.raw`
true and null  =>  null
null implies false  =>  null
not null  =>  null
null xor true  =>  null
not invalid  =>  invalid
if null then 1 else 2 endif  =>  invalid
Sequence{0, 1}->exists(x | 1 / x = 1)  =>  true
Sequence{null, false}->forAll(b | b)  =>  false
Sequence{null, true}->forAll(b | b)  =>  null
Sequence{0}->isUnique(x | 1 / x)  =>  invalid
Tuple{a = 1 / 0}  =>  invalid
Sequence{1..null}  =>  invalid
null.toString()  =>  invalid
null.oclIsKindOf(String)  =>  invalid
Set{1, 1.0}->size()  =>  1
Tuple{a = 1, b = 'x'} = Tuple{b = 'x', a = 1.0}  =>  true
Set{Bag{1, 2}, Bag{2, 1}}->size()  =>  1
Set{OrderedSet{1, 2}, OrderedSet{2, 1}}->size()  =>  2
Set{Set{1}, '\x00Set{1}'}->size()  =>  2
1e10.floor()  =>  10000000000
1e20.round() = 100000000000000000000  =>  true
'50000000000000000001'.toInteger()  =>  50000000000000000001
9007199254740993 > 9007199254740992.0  =>  true
Sequence{9007199254740991..9007199254740993}->last()  =>  9007199254740993
* = -1  =>  false
(-5).oclIsKindOf(UnlimitedNatural)  =>  false
*.max(3)  =>  *
*.min(3)  =>  3
let u : UnlimitedNatural = 5 in u  =>  5
''.indexOf('')  =>  0
'a😀b'.size()  =>  3
'a😀b'.substring(2, 3)  =>  '😀b'
'a😀b'.indexOf('b')  =>  3
Set{1}->excluding(1)->max()  =>  invalid
Sequence{1}->closure(x | Set{2})  =>  OrderedSet{1, 2}
Set{1}->closure(x | 0.5)  =>  Set{1, 0.5}
OrderedSet{OrderedSet{2, 1}}->flatten()  =>  OrderedSet{2, 1}
Set{1}->union(Set{2.5})  =>  Set{1, 2.5}
Bag{1, 1, 2}->intersection(Bag{2, 2})  =>  Bag{2}
Boolean.allInstances()  =>  Set{true, false}
OclInvalid.allInstances()  =>  invalid
Sequence{1..3}->reverse()  =>  Sequence{3, 2, 1}
2.0.oclType() = Real  =>  true
2.oclType().name  =>  'Integer'
oclLocale  =>  'en_US'
/* a /* b */ c */ 1  =>  1
let x = 1 in let x = x + 1 in x  =>  2
Sequence{1, 2}->iterate(x; all = Set{} | all->including(x))  =>  Set{1, 2}
Sequence{1, 2}->iterate(x, y; n = 0 | n + x * y)  =>  9
Set{1, 2}->exists(a, b, c | a + b + c = 6)  =>  true
OrderedSet{1, 2}->append(1)  =>  OrderedSet{2, 1}
Sequence{'b', 'a', 'cc'}->sortedBy(size())  =>  Sequence{'b', 'a', 'cc'}
Sequence{Sequence{-1}, Sequence{2}}.abs()  =>  Sequence{1, 2}
Sequence{'a', null}?.size()  =>  Sequence{1}
let s : Set(Integer) = null in s?->size()  =>  0
Sequence{1, 2}->collect(x | Sequence{1, 2}->collect(y | (x * 10 + 1) * y))  =>  Sequence{11, 22, 21, 42}
(4 / 2).toString()  =>  '2.0'
'A-b'.matches('(?i)\\p{Lower}\\-B')  =>  true
'ab'.matches('a|ab')  =>  true
'a'.matches('[a-z&&[^x]]')  =>  invalid
'ab'.replaceAll('b', '$0\\$')  =>  'ab$'
'ab'.substituteAll('b', '$&')  =>  'a$&'`
    .trim()
    .split('\n')
    .map((line) => line.split('  =>  ')),
)('%s is %s', (text, expected) => {
  expect(shown(text)).toBe(expected);
});

test('Integers of any size are exact', () => {
  const query = compile<(number | bigint)[]>('Sequence{a + b, a - b, a * b, a.div(b), a.mod(b)}', {
    variables: { a: 'Integer', b: 'Integer' },
  });
  const integer = fc.oneof(fc.bigInt(-99n, 99n), fc.maxSafeInteger().map(BigInt), fc.bigInt(-(2n ** 70n), 2n ** 70n));
  fc.assert(
    fc.property(integer, integer.filter(Boolean), (a, b) => {
      expect(query.evaluate(null, { a, b }).map(BigInt)).toEqual([a + b, a - b, a * b, a / b, a % b]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the reference names every operation', () => {
  const reference = readFileSync(new URL('../../../../docs/ocl-library.md', import.meta.url), 'utf8');
  const missing = LIBRARY.filter(({ name }) => !reference.includes(`\`${name}(`) && !reference.includes(`\`${name}\``));
  expect(missing.map(({ name }) => name)).toEqual([]);
});
