import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { URI } from '@emfkit/common-util';
import { afterAll, describe, expect, test } from '@jest/globals';
import {
  byteOrderMarkOf,
  fetchHandler,
  formatProblem,
  LoadError,
  memoryHandler,
  ResourceSet,
} from '../../src/index.js';
import { fileSystem } from '../../src/node.js';
import { outcomeOf } from '../outcomes.js';

const failureOf = (promise) =>
  promise.then(
    () => 'ok',
    ({ code, reason, name }) => (reason ? `${code}: ${reason}` : name),
  );

describe('fetchHandler', () => {
  const uri = URI.parse('http://models.invalid/a/b');
  /** A handler whose `fetch` notes each request, and gives the next of some answers. */
  function answering(answers, options = {}) {
    const requests = [];
    const fetch = async (_, { method, headers }) => (
      requests.push(`${method} ${headers['if-match'] ?? ''}`.trim()),
      answers.shift()()
    );
    return { requests, handler: fetchHandler({ allow: ['http://models.invalid/a'], fetch, ...options }) };
  }
  const tagged =
    (etag, status = 200) =>
    () =>
      new Response('abc', { status, headers: etag ? { etag } : {} });

  test('handles only URLs of the same protocol and host', () => {
    const { canHandle } = answering([]).handler;
    expect(
      ['http://models.invalid/a', 'https://models.invalid/a/b', 'http://other.invalid/a/b', 'a/b'].map((each) =>
        canHandle(URI.parse(each)),
      ),
    ).toEqual([true, false, false, false]);
    expect(() => answering([], { timeout: 0 })).toThrow('above 0');
  });

  test('forgets a version that is weak, or whose file is gone', async () => {
    const { handler, requests } = answering([
      tagged('1'),
      tagged('W/2'),
      tagged('3'),
      tagged(null),
      tagged('4'),
      tagged(null, 410),
      tagged('5'),
      tagged(null, 500),
      tagged(null),
    ]);
    for (const call of ['read', 'write', 'write', 'delete', 'write', 'read', 'write', 'read', 'write'])
      await failureOf(handler[call](uri, Uint8Array.of(1)));
    expect(requests).toEqual(['GET', 'PUT 1', 'PUT', 'DELETE', 'PUT', 'GET', 'PUT', 'GET', 'PUT 5']);
  });

  test('reads no further than it must, and lets go of the rest', async () => {
    let cancelled = 0;
    const endless = (status?) => () =>
      new Response(
        new ReadableStream({ pull: (stream) => stream.enqueue(Uint8Array.of(1, 2)), cancel: () => void cancelled++ }),
        { status },
      );
    const { handler } = answering([endless(), endless(), endless(403), endless(), endless(), tagged(null)]);
    expect([...(await handler.read(uri, { firstBytes: 4 }))]).toEqual([1, 2, 1, 2]);
    expect([await failureOf(handler.read(uri, { maxBytes: 4 })), await failureOf(handler.read(uri))]).toEqual([
      'tooLarge: The file is larger than the limit of 4 bytes. Raise maxFileSize.',
      'denied: The server answered 403.',
    ]);
    await Promise.all([handler.write(uri, Uint8Array.of()), handler.delete(uri)]);
    expect([cancelled, (await handler.read(uri, { maxBytes: 3 })).length]).toEqual([5, 3]);
  });

  test('says why a request failed, and makes none that is refused or aborted', async () => {
    const { handler, requests } = answering([
      () => Promise.reject(new Error('a', { cause: new Error('b') })),
      () => Promise.reject(new Error('c')),
    ]);
    const reads = [
      handler.read(uri),
      handler.read(uri),
      handler.read(URI.parse('http://models.invalid/c')),
      handler.read(uri, { signal: AbortSignal.abort() }),
    ];
    expect([await Promise.all(reads.map(failureOf)), requests.length]).toEqual([
      [
        'failed: The request failed: b',
        'failed: The request failed: c',
        'denied: The URL is not among those that are allowed.',
        'AbortError',
      ],
      2,
    ]);
  });
});

test('memoryHandler lists and deletes', async () => {
  const handler = memoryHandler({ '/a b.xmi': 'x', 'memory:/d/e.xmi': Uint8Array.of(1), 'd/f/g.xmi': '' });
  const list = (path) => handler.list(URI.parse(`memory:/${path}`));
  expect([
    await list(''),
    await list('d/'),
    await failureOf(list('x/')),
    await memoryHandler().list(URI.parse('memory:/')),
  ]).toEqual([
    [
      { name: 'a b.xmi', kind: 'file' },
      { name: 'd', kind: 'folder' },
    ],
    [
      { name: 'e.xmi', kind: 'file' },
      { name: 'f', kind: 'folder' },
    ],
    'notFound: There is no such folder.',
    [],
  ]);
  await handler.delete(handler.locate('d/e.xmi'));
  expect([...handler.files.keys()]).toEqual(['memory:/a%20b.xmi', 'memory:/d/f/g.xmi']);
});

describe('fileSystem', () => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'emfkit-')));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const at = (path) => fileSystem.locate(join(folder, path));
  fs.mkdirSync(join(folder, 'real'));
  fs.writeFileSync(join(folder, 'file'), 'abc');
  fs.symlinkSync('real', join(folder, 'link'));
  fs.symlinkSync('loop', join(folder, 'loop'));

  test('lists a folder, and identifies files through links, also those that do not exist yet', async () => {
    expect((await fileSystem.list(at(''))).map(({ name, kind }) => `${name} ${kind}`).sort()).toEqual([
      'file file',
      'link link',
      'loop link',
      'real folder',
    ]);
    expect(`${fileSystem.identify(at('link/new/a'))}`).toBe(`${at('real/new/a')}`);
  });

  test('takes localhost for this machine, and no other host or scheme', async () => {
    const local = URI.parse(`${at('file')}`.replace('file:', 'file://LocalHost'));
    expect([local, URI.parse('memory:/a')].map(fileSystem.canHandle)).toEqual([true, false]);
    expect(fileSystem.canHandle(URI.parse('file://other/a'))).toBe(process.platform === 'win32');
    expect((await fileSystem.read(local, { maxBytes: 3 })).length).toBe(3);
  });

  test('says why it fails, and deletes a link without its target', async () => {
    const calls = [
      fileSystem.read(at('real')),
      fileSystem.write(at('real'), Uint8Array.of()),
      fileSystem.read(at('file/a')),
      fileSystem.read(at('loop')),
      fileSystem.delete(at('gone')),
    ];
    expect(await Promise.all(calls.map(failureOf))).toEqual([
      'failed: It is a folder.',
      'failed: It is a folder.',
      'notFound: Part of the path is not a folder.',
      'failed: A link in the path leads in a circle.',
      'notFound: There is no such file.',
    ]);
    fs.symlinkSync('../file', join(folder, 'real/alias'));
    await fileSystem.delete(at('real/alias'));
    expect([fs.readdirSync(join(folder, 'real')), fs.existsSync(join(folder, 'file'))]).toEqual([[], true]);
  });
});

describe('a resource set', () => {
  test('takes all spellings of an address for one file, and no others', () => {
    const pairs = [
      ['file:/a/b', 'file://localhost/a//./c/../%62'],
      ['file:/c:/a', 'file:///C:/a'],
      ['http://h/a', 'http://H:80/a'],
      ['https://h/a', 'https://h:443/a'],
      ['http://h/a', 'http://h:443/a'],
      ['http://h/a/b', 'http://h/a//b'],
      ['x://h/a', 'x://H/a'],
      ['file:/a/b', 'file:/a%2Fb'],
      ['file:/a', 'file:/a?q'],
      ['a/b', 'a/./b'],
      ['urn:a', 'urn:b'],
      ['jar:file:/a!/b', 'jar:file:/a!/./b'],
    ];
    const isOne = ([a, b]) => new ResourceSet().createResource(a).resourceSet.getResource(b) !== null;
    expect(pairs.filter(isOne)).toEqual(pairs.slice(0, 4));
  });

  test('follows each change of its URI map', () => {
    const set = new ResourceSet({ uriMap: { 'x:/old/': 'x:/new' } });
    const resource = set.createResource('x:/new/a');
    const finds = () => ['x:/old/a', 'y:a'].map((uri) => set.getResource(uri) === resource);
    expect(finds()).toEqual([true, false]);
    const remove = set.uriMap.addRule((uri) => (uri.scheme === 'y' ? 'x:/old/a' : undefined));
    const removeLater = set.uriMap.addRule((uri) => (uri.scheme === 'y' ? 'z:a' : undefined));
    expect([finds(), (remove(), finds()), `${set.uriMap.normalize(URI.parse('y:a#f'))}`]).toEqual([
      [true, true],
      [true, false],
      'z:a#f',
    ]);
    removeLater();
    expect([set.uriMap.delete('x:/old/'), set.uriMap.delete('x:/old/'), finds()]).toEqual([
      true,
      false,
      [false, false],
    ]);
    set.uriMap.set('x:/', 'x:/a/');
    expect(set.uriMap.normalize(URI.parse('x:/b')).segments.length).toBe(17);
  });

  test('asks content handlers by priority, for the first that is sure, or else the first that is not against it', () => {
    const { contentHandlers } = new ResourceSet();
    const add = (contentType, validity, more = {}) =>
      contentHandlers.add({ describe: () => ({ validity, contentType }), ...more });
    const answer = () => contentHandlers.describe(URI.parse('a'), Uint8Array.of()).contentType;
    const answers = [
      (add('no', 'invalid'), answer()),
      (add('late', 'indeterminate', { priority: 1 }), answer()),
      (add('early', 'indeterminate'), answer()),
    ];
    add('other', 'valid', { canHandle: () => false });
    const remove = add('sure', 'valid', { priority: 2 });
    expect([...answers, answer(), (remove(), answer()), [...contentHandlers].length]).toEqual([
      undefined,
      'late',
      'early',
      'sure',
      'early',
      4,
    ]);
  });

  test('refuses what is no part of one', () => {
    const makers = [
      () => new ResourceSet({ uriHandlers: [memoryHandler] }),
      () => new ResourceSet({ timeZone: 'Nowhere' }),
      () => new ResourceSet({ packages: [{}] }),
      () => new ResourceSet().resources.add(new ResourceSet()),
      () => new ResourceSet().packages.get('urn:x'),
    ];
    expect(makers.map(outcomeOf).map((text) => text.replace(/memoryHandler\d+/, 'memoryHandler'))).toEqual([
      'TypeError: memoryHandler is a function. Give the resource set what it returns.',
      "illegalValue: 'Nowhere' is not a time zone such as 'Europe/Berlin' or '+01:00'",
      'type: Only an EPackage can be added to packages.',
      'type: Cannot put an object in resources: it takes a resource.',
      "unknownName: No package has the namespace 'urn:x'. Load its .ecore file first.",
    ]);
  });
});

test('only a whole byte order mark counts', () => {
  const starts = [
    [0xef, 0xbb, 0xbf],
    [0xfe, 0xff],
    [0xff, 0xfe],
    [0xef, 0xbb, 0],
    [0, 0xbb, 0xbf],
    [0xef, 0, 0xbf],
    [0xfe, 0],
    [0, 0xff],
    [0xff, 0],
    [0, 0xfe],
  ];
  expect(starts.map((bytes) => byteOrderMarkOf(Uint8Array.from(bytes)) ?? '').join()).toBe(
    'UTF-8,UTF-16BE,UTF-16LE,,,,,,,',
  );
});

test('an error lists twenty problems, with their places where they have any', () => {
  const problem = (line) => ({ uri: URI.file('/a b'), line, column: 2, severity: 'error', code: 'c', message: 'm' });
  const lastLine = (length) => new LoadError(Array.from({ length }, (_, i) => problem(i))).message.split('\n').at(-1);
  expect([formatProblem(problem(0)), lastLine(20), lastLine(22)]).toEqual([
    '/a b: error: m',
    '/a b:19:2: error: m',
    'and 2 more',
  ]);
});
