/** Checks what a client sends. Patches are checked later, when they are committed. */
import { describeValue } from '@emfkit/ecore/internal';
import { RepositoryError, type Role } from '@emfkit/repository';
import { KEYS_AT_ONCE, type Method, MOST_HELD, OBJECTS_AT_ONCE, OPERATORS } from '@emfkit/repository/internal';
import { ROLES } from '../store/tokens.js';

/** What a value must be, and the test for that. */
type Rule = readonly [what: string, test: (value: unknown) => boolean];
type Rules = Readonly<Record<string, Rule>>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const textOf = (length: number): Rule => [
  `a text of up to ${length} printable characters`,
  (value) => typeof value === 'string' && value.length <= length && !/[\0\p{Surrogate}]/u.test(value),
];
const optional = ([what, test]: Rule): Rule => [what, (value) => value === undefined || value === null || test(value)];
const listOf = ([what, test]: Rule, most: number, least = 0): Rule => [
  `a list of ${least} to ${most}, each ${what}`,
  (value) => Array.isArray(value) && value.length >= least && value.length <= most && value.every(test),
];
const oneOf = (...values: readonly unknown[]): Rule => [values.join(' or '), (value) => values.includes(value)];
const shape = (rules: Rules): Rule => [
  `an object with ${Object.keys(rules).join(', ')}`,
  (value) => faultIn(value, rules) === null,
];

const count: Rule = [
  'a whole number from 0',
  (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 31,
];
const upTo = (most: number): Rule => [
  `a whole number up to ${most}`,
  (value) => count[1](value) && (value as number) <= most,
];
const anyText: Rule = ['a text', (value) => typeof value === 'string'];
const [name, path, key] = [textOf(100), textOf(500), textOf(64)];
const flag = optional(oneOf(true, false));
const keys = listOf(key, KEYS_AT_ONCE);
const digests: Rule = [
  'an object with a SHA-256 for each path',
  (value) =>
    isRecord(value) &&
    Object.values(value).every((digest) => typeof digest === 'string' && /^[\da-f]{64}$/.test(digest)),
];
const preference = { prefer: optional(oneOf('ours', 'theirs')), label: optional(anyText) };
const choices = optional([
  'an object with ours or theirs for each conflict',
  (value) => isRecord(value) && Object.values(value).every((side) => side === 'ours' || side === 'theirs'),
]);
const proposal = shape({ sequence: count, base: count, label: anyText, patch: ['an object', isRecord] });
/** The key of an object or a file, or a class or a feature as rows name it. */
const subject = textOf(2000);
const nameInPatch: Rule = [
  'a name as in a patch',
  (value) => subject[1](value) || (isRecord(value) && Object.keys(value).length === 1 && key[1](value.key)),
];
const literal: Rule = ['a text or null', (value) => value === null || anyText[1](value)];
const absentOr = ([what, test]: Rule): Rule => [what, (value) => value === undefined || test(value)];
const search = shape({
  type: nameInPatch,
  filter: absentOr(['a text of up to 1000 characters', (value) => typeof value === 'string' && value.length <= 1000]),
  labels: absentOr(listOf(anyText, 1000)),
  where: listOf(
    shape({ feature: nameInPatch, isInverse: flag, operator: oneOf(...OPERATORS), operands: listOf(literal, 1000) }),
    100,
  ),
  within: absentOr(subject),
  files: absentOr(listOf(path, KEYS_AT_ONCE)),
  sort: absentOr(nameInPatch),
  descending: absentOr(oneOf(true, false)),
});
/** The limit for the data that a session announces, which is sent to all its peers. */
const MOST_DATA = 4000;

export const HELLO: Rules = {
  client: name,
  branch: name,
  follows: oneOf(true, false),
  after: optional(shape({ revision: count, time: name })),
};

/** The role that each call needs, and its arguments. */
export const CALLS: Readonly<Record<Method, readonly [Role, Rules]>> = {
  head: ['read', {}],
  files: ['read', { revision: count, all: flag }],
  read: ['read', { revision: count, file: path, after: optional(listOf(textOf(2000), 4)) }],
  locate: ['read', { revision: count, keys }],
  objects: [
    'read',
    {
      revision: count,
      keys: listOf(subject, OBJECTS_AT_ONCE),
      children: listOf(key, OBJECTS_AT_ONCE),
      named: keys,
      ahead: upTo(OBJECTS_AT_ONCE),
      follows: flag,
    },
  ],
  list: [
    'read',
    {
      revision: count,
      source: subject,
      feature: subject,
      after: optional(key),
      offset: count,
      limit: upTo(OBJECTS_AT_ONCE),
      members: optional(listOf(key, 2 * MOST_HELD)),
    },
  ],
  referrers: ['read', { revision: count, keys, source: optional(subject), after: optional(listOf(subject, 3)) }],
  find: [
    'read',
    {
      revision: count,
      search,
      offset: count,
      limit: upTo(OBJECTS_AT_ONCE),
      count: flag,
      cuts: optional(listOf(anyText, KEYS_AT_ONCE)),
    },
  ],
  changes: [
    'read',
    {
      after: count,
      revision: count,
      held: listOf(textOf(501), MOST_HELD),
      released: listOf(textOf(501), MOST_HELD),
      count,
    },
  ],
  commit: ['write', { client: name, proposals: listOf(proposal, 200, 1) }],
  log: [
    'read',
    {
      before: count,
      limit: upTo(1000),
      key: optional(key),
    },
  ],
  patch: ['read', { revision: count }],
  lock: ['write', { keys }],
  unlock: ['write', { keys }],
  announce: [
    'read',
    {
      selection: listOf(key, 1000),
      data: [`at most ${MOST_DATA} characters of JSON`, (value) => (JSON.stringify(value)?.length ?? 0) <= MOST_DATA],
    },
  ],
  branches: ['read', {}],
  branch: ['write', { name, revision: count }],
  merge: ['write', { branch: name, choices, ...preference }],
  revert: ['write', { revision: count, choices, ...preference }],
  upload: ['write', { file: path, bytes: anyText }],
  import: [
    'write',
    {
      files: digests,
      base: optional(shape({ branch: name, revision: count, files: digests })),
      replace: flag,
      ...preference,
    },
  ],
  tokens: ['admin', {}],
  createToken: ['admin', { name, role: oneOf(...ROLES) }],
  revokeToken: ['admin', { name }],
};

/**
 * Refuses arguments that break the rules, and returns them without the nulls that mean "not given". Unknown arguments
 * are ignored.
 */
export function checked<T>(what: string, args: unknown, rules: Rules): T {
  const fault = faultIn(args, rules);
  if (fault !== null) throw new RepositoryError('invalid', `In ${what}, ${fault}.`);
  return Object.fromEntries(
    Object.keys(rules).map((field) => [field, (args as Record<string, unknown>)[field] ?? undefined]),
  ) as T;
}

function faultIn(args: unknown, rules: Rules): string | null {
  if (!isRecord(args)) return `the arguments must be an object, not ${describeValue(args)}`;
  const [field, [what] = []] = Object.entries(rules).find(([field, [, test]]) => !test(args[field])) ?? [];
  return field === undefined ? null : `${field} must be ${what}`;
}
