import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { root } from './repository.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-tour-test-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test('the tour makes every stop, and saves only to a scratch folder', () => {
  const city = () => readFileSync(join(root, 'examples/models/city.xmi'), 'utf8');
  const before = city();
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch };
  const output = execFileSync(process.execPath, ['examples/tour.js'], { cwd: root, env, encoding: 'utf8' });

  const stops = readdirSync(join(root, 'examples/src/tour')).filter((name) => !/^(scene|screen)\./.test(name));
  expect(output.match(/^\d+\. /gm)).toHaveLength(stops.length);
  expect(output).toContain('heard: set Book.pages ← 480');
  expect(output).toContain("'title' is required");
  expect(output).toContain('rolled back: Emma has 480 pages, as before');
  expect(output).toContain('Persuasion: A Novel has 256 pages');
  expect(output).toContain("conflict: pages of Book 'Frankenstein'");
  expect(output).toContain('Ann sees 491 pages, and Bob 491');
  expect(output).not.toMatch(/undefined|\[object/);
  expect(output).not.toContain('\x1b');

  const [folder] = readdirSync(scratch).filter((name) => name.startsWith('emfkit-tour-'));
  expect(readFileSync(join(scratch, folder, 'city.xmi'), 'utf8')).toContain('<books title="The Last Man" pages="479"');
  expect(city()).toBe(before);
});
