import { expect, test } from '@jest/globals';
import { mutantsOf, withSwitches } from '../mutants.js';
import { switches } from '../switches.js';

/** What the body of a function gives as it is and with each of its mutants, and which of those it does not reach. */
function resultsOf(body) {
  const mutants = mutantsOf('a.ts', `function f() { ${body} }`).map((mutant, id) => ({ ...mutant, id }));
  const reached = new Uint8Array(mutants.length);
  const run = (active, noted) =>
    new Function('$mutants', `return (${withSwitches(mutants)})()`)(switches(active, noted));
  const plain = run([], reached);
  return [
    plain,
    ...mutants.map(({ id, change }) => `${change}: ${run([id], reached.slice())}${reached[id] ? '' : ' (unreached)'}`),
  ];
}

test.each([
  [
    'return 1 < 2 ? 3 + 4 : 5;',
    [7, '< becomes <=: 7 (unreached)', 'is true: 7 (unreached)', 'is false: 5', '+ becomes -: -1'],
  ],
  ['return (null ?? 1) && !0;', [true, '&& becomes ||: 1', '?? becomes &&: null', 'loses its !: false']],
  [
    "let s = ''; for (const c of 'ab') s = `${s}${c}`; return s + '!';",
    ['ab!', 'is walked backwards: ba!', 'is removed: !'],
  ],
  [
    'const a = []; if (a) a.push(true)\n return a.join();',
    ['true', 'is true: true (unreached)', 'is false: ', 'is removed: ', 'is the opposite: false'],
  ],
])('each mutant of %s can be switched on alone', (body, expected) => expect(resultsOf(body)).toEqual(expected));

test('a counting loop runs over the same numbers the other way', () => {
  const heads = ['let i = 1; i < 4; i++', 'let i = 1; i <= 3; i++', 'let i = 3; i > 0; i--', 'let i = 3; i >= 1; i--'];
  const results = heads.map((head) => {
    const [mutant] = mutantsOf('a.ts', `for (${head}) a.push(i);`);
    const seen = [];
    new Function('$mutants', 'a', withSwitches([{ ...mutant, id: 0 }]))(switches([0], [0]), seen);
    return seen.join('');
  });
  expect(results).toEqual(['321', '321', '123', '123']);
});

test('types are not mutated', () => {
  expect(mutantsOf('a.ts', 'type A = true; let a: { b: false };')).toEqual([]);
});
