/** Checks the form of a patch, without needing a model. */
import { describeValue } from '@emfkit/ecore/internal';
import type { Patch, PatchObject } from './patch.js';
import { PatchError } from './patch-error.js';

/** Gives null for a value that has the right form. Otherwise the path to the fault, and what is wrong there. */
type Check = (value: unknown, objectCount: number) => string | null;

const expecting =
  (what: string, test: (value: unknown, objectCount: number) => boolean): Check =>
  (value, objectCount) =>
    test(value, objectCount) ? null : ` must be ${what}, but is ${describeValue(value)}`;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const has = (value: unknown, key: string): boolean => isRecord(value) && value[key] !== undefined;

const anything: Check = () => null;
const text = expecting('a text', (value) => typeof value === 'string');
const word = expecting('a text that is not empty', (value) => typeof value === 'string' && value !== '');
const address = expecting('an address with a #', (value) => typeof value === 'string' && value.includes('#'));
const file = expecting('a URI without a #', (value) => typeof value === 'string' && !value.includes('#'));
const object = expecting('a position in objects', (value, count) => isCount(value) && value < count);

function optional(check: Check): Check {
  return (value, count) => (value === undefined ? null : check(value, count));
}

function either(choose: (value: unknown) => Check): Check {
  return (value, count) => choose(value)(value, count);
}

function listOf(check: Check): Check {
  return (list, count) => {
    if (!Array.isArray(list)) return ` must be an array, but is ${describeValue(list)}`;
    for (let i = 0; i < list.length; i++) {
      const fault = check(list[i], count);
      if (fault !== null) return `[${i}]${fault}`;
    }
    return null;
  };
}

function shape(fields: Readonly<Record<string, Check>>): Check {
  const checks = Object.entries(fields);
  return (value, count) => {
    if (!isRecord(value)) return ` must be an object, but is ${describeValue(value)}`;
    for (const key in value) if (!Object.hasOwn(fields, key)) return ` has the unknown property ${describeValue(key)}`;
    for (const [key, check] of checks) {
      const fault = check(value[key], count);
      if (fault !== null) return `.${key}${fault}`;
    }
    return null;
  };
}

const key = shape({ key: word });
const nameOrKey = either((value) => (isRecord(value) ? key : word));
const xmlName = { namespace: either((value) => (value === null ? anything : text)), prefix: text, name: word };
const unknownClass = shape({ ...xmlName, base: optional(nameOrKey) });
const eClass = either((value) => (has(value, 'name') ? unknownClass : nameOrKey));

const foreignFeature = shape({ class: nameOrKey, name: word });
const unknownFeature = shape({
  ...xmlName,
  xml: expecting("'element' or 'attribute'", (value) => value === 'element' || value === 'attribute'),
});
const feature = either((value) =>
  has(value, 'xml') ? unknownFeature : has(value, 'class') ? foreignFeature : nameOrKey,
);

const plainValue = either((value) =>
  value === null ? anything : typeof value === 'number' ? object : isRecord(value) ? key : text,
);
const entry = shape({ feature, value: plainValue });
const anyValue = either((value) => (has(value, 'feature') ? entry : plainValue));
const values = listOf(anyValue);
const setting = optional(either((value) => (Array.isArray(value) && value.length === 0 ? anything : plainValue)));

const position = {
  index: expecting('a whole number from 0', isCount),
  previous: optional(values),
  next: optional(values),
};
const [amongRoots, inFeature] = [shape({ file, ...position }), shape({ object, feature, ...position })];
const place = either((value) => (has(value, 'file') ? amongRoots : inFeature));

const kind = anything;
const whole = shape({ kind, object, id: optional(word), features: listOf(shape({ feature, values })) });
const CHANGES = new Map<unknown, Check>([
  ['create', whole],
  ['delete', whole],
  ['set', shape({ kind, object, feature, before: setting, after: setting })],
  ['setID', shape({ kind, object, before: optional(word), after: optional(word) })],
  ['add', shape({ kind, values, to: place })],
  ['remove', shape({ kind, values, from: place })],
  ['move', shape({ kind, value: anyValue, from: place, to: place })],
  ['createFile', shape({ kind, file })],
  ['deleteFile', shape({ kind, file })],
]);
const unknownKind: Check = (value) =>
  `.kind must be one of ${[...CHANGES.keys()].join(', ')}, but is ${describeValue((value as { kind: unknown }).kind)}`;
const change = either((value) => (isRecord(value) ? (CHANGES.get(value.kind) ?? unknownKind) : whole));

const keyed = shape({ class: eClass, key: word });
const outside = shape({ class: eClass, href: text });
const addressed = shape({ class: eClass, before: optional(address), after: optional(address) });
const anyObject = either((value) => (has(value, 'key') ? keyed : has(value, 'href') ? outside : addressed));

const wholePatch = shape({
  version: expecting('1', (value) => value === 1),
  objects: listOf(anyObject),
  changes: listOf(change),
});

/** Throws a `PatchError` that says where and why, unless a value has the form of a patch. */
export function checkPatch(value: unknown): asserts value is Patch {
  const { version, objects } = isRecord(value) ? value : ({} as Record<string, unknown>);
  if (isCount(version) && version > 1) {
    throw new PatchError(
      'version',
      `The patch has version ${version}, and this release reads version 1. Update emfkit.`,
    );
  }
  const fault = wholePatch(value, Array.isArray(objects) ? objects.length : 0) ?? faultInLives(value as Patch);
  if (fault !== null) throw new PatchError('malformed', `The patch is malformed: patch${fault}.`);
}

/** Checks that each object is created or deleted at most once, and has the addresses that go with that. */
function faultInLives({ objects, changes }: Patch): string | null {
  const fates = new Map<number, string>();
  for (const [i, each] of changes.entries()) {
    if (each.kind !== 'create' && each.kind !== 'delete') continue;
    if (fates.has(each.object)) return `.changes[${i}] is the second to create or delete object ${each.object}`;
    fates.set(each.object, each.kind);
  }
  for (const [i, each] of objects.entries()) {
    const fault = faultInLife(each, fates.get(i));
    if (fault !== null) return `.objects[${i}] ${fault}`;
  }
  return null;
}

function faultInLife({ key, href, before, after }: PatchObject, fate: string | undefined): string | null {
  if (key !== undefined) return null;
  if (href !== undefined) return fate === undefined ? null : `has an href, so the patch cannot ${fate} it`;
  if ((before === undefined) !== (fate === 'create'))
    return "must have an address 'before' unless it is created, and only then";
  return (after === undefined) !== (fate === 'delete')
    ? "must have an address 'after' unless it is deleted, and only then"
    : null;
}
