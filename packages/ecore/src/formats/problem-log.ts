import type { URI } from '@emfkit/common-util';
import type { SourceLocation, Problem } from '../resource/problems.js';
import { LineIndex, ReadFault } from './places.js';
import { detached } from './source-text.js';

/** Collects what is wrong with one file. Places are offsets, which become lines only if there is something to report. */
export class ProblemLog {
  readonly problems: Problem[] = [];
  /** One error for each sort of content that only this format can hold. */
  readonly exclusive: Problem[] = [];
  #lines: LineIndex | null = null;
  #errors = 0;
  #warnings = 0;

  constructor(
    private readonly uri: URI,
    private readonly text: string,
    private readonly limit: number,
  ) {}

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }

  /** Notes an error. Throws a `ReadFault` once there are too many. */
  error(code: string, message: string, offset: number): void {
    const position = this.lines.positionOf(offset);
    if (this.#errors++ >= this.limit) {
      throw new ReadFault('limitExceeded', `reading stopped after ${this.limit} errors (maxErrors)`, position);
    }
    this.problems.push(problemAt(this.uri, 'error', code, message, position));
  }

  warn(code: string, message: string, offset: number): void {
    if (this.#warnings++ > this.limit) return;
    const text = this.#warnings > this.limit ? `there are more than ${this.limit} warnings (maxErrors)` : message;
    this.problems.push(problemAt(this.uri, 'warning', code, text, this.lines.positionOf(offset)));
  }

  /** Notes that a save in another format would lose something. */
  onlyIn(format: string, what: string, offset: number): void {
    const message = `only ${format} can hold ${what}`;
    if (this.exclusive.some((problem) => problem.message === message)) return;
    this.exclusive.push(problemAt(this.uri, 'error', 'lostContent', message, this.lines.positionOf(offset)));
  }
}

/** Makes a problem whose message does not keep the text of the file in memory. */
export function problemAt(
  uri: URI,
  severity: Problem['severity'],
  code: string,
  message: string,
  at: SourceLocation,
): Problem {
  return { severity, code, message: detached(message), uri, line: at.line, column: at.column };
}
