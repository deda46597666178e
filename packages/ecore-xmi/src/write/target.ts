import { type Problem, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import type { LiteralOptions } from '@emfkit/ecore/internal';
import { Addresses } from '@emfkit/ecore/internal/formats';
import { labelOf, type State } from '@emfkit/ecore/internal/storage';
import type { Conventions } from '../document/conventions.js';
import { limitsOf, type XMIOptions } from '../document/options.js';
import { unqualifiedPackageOf } from '../document/schema.js';
import { type Field, Plans } from './plans.js';
import type { Prefixes } from './prefixes.js';

/** The file that is being written, as all parts of a writer share it. */
export class Target {
  readonly plans: Plans;
  readonly addresses: Addresses;
  readonly literalOptions: LiteralOptions;
  readonly isEcore: boolean;
  /** Whether references to other files are attributes too, as in `.ecore` files. */
  readonly encodesReferences: boolean;
  readonly keepsNulls: boolean;
  readonly #problems: Problem[] = [];

  constructor(
    readonly resource: Resource,
    readonly context: WriteContext,
    readonly options: XMIOptions,
    readonly conventions: Conventions,
    readonly prefixes: Prefixes,
  ) {
    this.isEcore = context.uri.fileExtension?.toLowerCase() === 'ecore';
    this.plans = new Plans(prefixes, resource.resourceSet, options.extendedMetaData === true, conventions);
    this.addresses = new Addresses(resource, context.uri, this.isEcore);
    this.addresses.nameOfFile = (uri) => conventions.nameOfFile?.(uri, context.uri);
    this.literalOptions = { timeZone: context.timeZone };
    this.encodesReferences = this.isEcore || conventions.encodesReferences === true;
    this.keepsNulls = options.keepNulls === true;
  }

  /** Notes a value of an object that cannot be written. */
  refuse(code: string, state: State, field: Field | null, reason: string): void {
    const { resource } = this;
    const what = `${field === null ? '' : `${field.slot.name} of `}${labelOf(state)}`;
    const message = `${what} at ${resource.getURIFragment(state.object)} cannot be saved: ${reason}`;
    this.#problems.push({ ...problemOf(this.context, code, message), ...resource.locationOf(state.object) });
    if (this.#problems.length >= limitsOf(this.options).maxErrors) this.throwIfRefused();
  }

  /** Throws a `SaveError` with all that was refused. */
  throwIfRefused(): void {
    if (this.#problems.length > 0) throw new SaveError(this.#problems);
  }

  /**
   * Throws if a reader could not tell the package of a type that has no namespace. `isLocated` says that the file gives
   * a location for such a package.
   */
  checkUnqualified(isLocated: boolean): void {
    const set = this.resource.resourceSet;
    const types = this.plans.unqualified;
    if (types.length === 0) return;
    const isNamed = isLocated || (set === null && types[0].ePackage?.nsURI != null);
    const found = isNamed ? types[0].ePackage : set && (unqualifiedPackageOf(set) ?? types[0].ePackage);
    const lost = types.find(({ ePackage }) => !ePackage || ePackage !== found || (!isNamed && ePackage.nsURI === null));
    if (lost === undefined) return;
    const home = lost.ePackage === null ? 'no package' : `the package ${lost.ePackage.name}, which has no namespace`;
    const message = `the class ${lost.name} is in ${home}, so the file could not be read again. Give the package an nsURI`;
    throw new SaveError([problemOf(this.context, 'unknownPackage', message)]);
  }
}

/** An error that concerns the whole file. */
export function problemOf({ uri }: WriteContext, code: string, message: string): Problem {
  return { severity: 'error', code, message, uri, line: 0, column: 0 };
}
