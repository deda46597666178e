import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { undocumented } from '../doc-comments.js';

const TYPES = `
/** A shape. */
export interface Shape {
  /** In square metres. */
  area: number;
  name: string;
}
export declare class Square implements Shape {
  static of(side: number): Square;
  private side;
  protected grow(): void;
  area: number;
  /** Never empty. */ name: string;
}`;

test('lists the exports and members that have no comment, and inherit none', () => {
  const folder = mkdtempSync(join(tmpdir(), 'emfkit-checks-'));
  const file = join(folder, 'index.d.ts');
  writeFileSync(file, TYPES);
  const program = ts.createProgram([file], { noLib: true, types: [] });
  rmSync(folder, { recursive: true });
  expect(undocumented(program, file, { members: true })).toEqual(['Shape.name', 'Square', 'Square.grow', 'Square.of']);
  expect(undocumented(program, file, { members: false })).toEqual(['Square']);
});
