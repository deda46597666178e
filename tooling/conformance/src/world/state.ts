/** A value as a case spells it. */
export type Encoded = null | boolean | number | string | readonly Encoded[];

/** One object of a state. */
export interface ObjectState {
  readonly class: string;
  readonly values: Readonly<Record<string, Encoded>>;
  readonly container?: string;
  readonly containment?: string;
  readonly resource?: string;
  readonly proxy?: string;
}

/** All that a case knows of a model at one moment. */
export interface WorldState {
  readonly resources: Readonly<Record<string, readonly string[]>>;
  readonly objects: Readonly<Record<string, ObjectState>>;
}
