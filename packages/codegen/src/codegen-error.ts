import type { EObject } from '@emfkit/ecore';

/**
 * Why nothing was generated.
 * - `unresolved`: the metamodel refers to an element that is not loaded, or is in no package.
 * - `circular`: a class inherits from itself.
 * - `unsupported`: an annotation holds an object that generated code cannot build.
 * - `unknownClass`: a diagram is asked for a class that does not exist.
 * - `foreignFile`: a file that emfkit did not generate would be overwritten.
 */
export type CodegenErrorCode = 'unresolved' | 'circular' | 'unsupported' | 'unknownClass' | 'foreignFile';

/**
 * Thrown when code cannot be generated or written. `onUnresolved` also gets one for each reference that stays untyped.
 */
export class CodegenError extends Error {
  /** Identifies the error where `instanceof` cannot be used, as with two copies of the package. */
  override readonly name = 'CodegenError';
  /** What went wrong. Test this, and not the message, whose wording may change. */
  readonly code: CodegenErrorCode;
  /** Private, because Node prints the properties of an uncaught error, which here would print a whole metamodel. */
  readonly #element: EObject | null;

  /** @internal */
  constructor(code: CodegenErrorCode, message: string, element: EObject | null = null) {
    super(message);
    this.code = code;
    this.#element = element;
  }

  /** The element of the metamodel that is at fault, if one is. */
  get element(): EObject | null {
    return this.#element;
  }
}
