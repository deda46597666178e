import { type ModelDiagnostic, validate, type ValidateOptions } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import type { Reader } from '../versions/reader.js';

/** Finds the validation findings that a merge has introduced. Create it while our version is still unchanged. */
export class NewFindings {
  readonly #options: ValidateOptions;
  readonly #ours: ReadonlyMap<string, number>;
  #theirs: ReadonlyMap<string, number> | undefined;

  constructor(
    private readonly ours: Reader,
    private readonly theirs: Reader,
    options: ValidateOptions,
  ) {
    this.#options = { ...options, constraints: [...(options.constraints ?? [])] };
    this.#ours = this.#countsIn(ours);
  }

  /**
   * The findings that occur more often in the merged model than on either side, for the same object, code and feature.
   */
  find(): ModelDiagnostic[] {
    const counts = new Map<string, number>();
    return this.#validate(this.ours).filter((finding) => {
      const key = keyOf(finding, this.ours);
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return (
        count > (this.#ours.get(key) ?? 0) && count > ((this.#theirs ??= this.#countsIn(this.theirs)).get(key) ?? 0)
      );
    });
  }

  #validate({ version }: Reader): ModelDiagnostic[] {
    return validate(version.resources, this.#options);
  }

  #countsIn(reader: Reader): Map<string, number> {
    const counts = new Map<string, number>();
    for (const key of this.#validate(reader).map((finding) => keyOf(finding, reader)))
      counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts;
  }
}

function keyOf({ object, code, feature }: ModelDiagnostic, reader: Reader): string {
  // Ecore makes objects that no file holds, which count as part of their container.
  let identity: number | undefined;
  for (
    let state: ReturnType<typeof stateOf> | null = stateOf(object);
    state && identity === undefined;
    state = state.container
  )
    identity = reader.identityOf(state);
  return `${identity} ${code} ${feature?.name}`;
}
