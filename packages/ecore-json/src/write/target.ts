import type { URI } from '@emfkit/common-util';
import { type Problem, type Resource, SaveError } from '@emfkit/ecore';
import { labelOf, type State } from '@emfkit/ecore/internal/storage';
import type { FileDetails, Settings } from '../document/options.js';
import { type Member, Shapes } from '../document/shapes.js';
import type { Printer } from '../text/printer.js';

/** The file that is being written, as all parts of the writer share it. */
export class Target {
  readonly shapes: Shapes;
  readonly problems: Problem[] = [];

  constructor(
    readonly resource: Resource,
    readonly uri: URI,
    readonly settings: Settings,
    readonly printer: Printer,
    readonly locations: FileDetails['locations'] | undefined,
  ) {
    this.shapes = new Shapes(settings);
  }

  /** Notes a value of an object that cannot be written. Throws once there are too many. */
  refuse(code: string, state: State, member: Member | null, reason: string): void {
    const what = `${member === null ? '' : `${member.slot.name} of `}${labelOf(state)}`;
    const message = `${what} at ${this.resource.getURIFragment(state.object)} cannot be saved: ${reason}`;
    this.problems.push({ severity: 'error', code, message, uri: this.uri, line: 0, column: 0 });
    if (this.problems.length >= this.settings.maxErrors) throw new SaveError(this.problems);
  }

  refuseDangling(holder: State, member: Member | null, to: State): void {
    const reason = `it refers to ${labelOf(to)}, which is in no resource. Add that to one, or remove the reference`;
    this.refuse('danglingReference', holder, member, reason);
  }
}
