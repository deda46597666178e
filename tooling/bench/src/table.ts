import type { Benchmark } from './benchmark.js';

const WIDTHS = [-20, 12, 12, -9, 7, 7];

/** The line above the rows of a group. */
export const HEADER = line(['', 'emfkit', 'baseline', '', 'ratio', 'target']);

/** The row of a benchmark. Without a figure for the baseline there is no ratio, and no verdict. */
export function row({ name, unit, target, baseline }: Benchmark, ours: number, other?: number): string {
  const figure = (value: number): string =>
    `${value < 1 ? value.toPrecision(2) : value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  if (other === undefined) return line([name, figure(ours), '-', '', '-', String(target)]);
  const ratio = ours / other;
  const verdict = ratio <= target ? '' : 'missed';
  return line([
    name,
    figure(ours),
    figure(other),
    baseline.label,
    ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2),
    String(target),
    verdict,
  ]);
}

/** The row of a benchmark that gave no figure to trust. */
export function failedRow({ name }: Benchmark, reason: string): string {
  return line([name, `failed: ${reason}`]);
}

/** A negative width aligns to the left. */
function line(cells: readonly string[]): string {
  const padded = cells.map((cell, i) => (WIDTHS[i] < 0 ? cell.padEnd(-WIDTHS[i]) : cell.padStart(WIDTHS[i] ?? 0)));
  return `  ${padded.join('  ')}`.trimEnd();
}
