import { expect, test } from '@jest/globals';
import { type Severity, worstSeverity } from '../src/index.js';

const worst = (...severities: Severity[]) =>
  worstSeverity(severities.map((severity) => ({ severity, code: '', message: '' })));

test('the worst severity wins, and no findings have none', () => {
  expect([worst(), worst('info', 'error', 'warning'), worst('cancel', 'error')]).toEqual([
    undefined,
    'error',
    'cancel',
  ]);
});
