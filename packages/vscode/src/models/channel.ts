import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode } from '@emfkit/ecore';

type Failure =
  { readonly message: string } | { readonly code: IOErrorCode; readonly uri: string; readonly reason: string };

/** What the two ends send each other. */
export type Message = { readonly id: string } & (
  { readonly method: string; readonly args: unknown[] } | { readonly result: unknown } | { readonly failure: Failure }
);

type Methods<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** Calls between the extension and a page, over `postMessage`. Calls start in the order in which they were made. */
export class Channel<Other extends Methods<Other>> {
  readonly #waiting = new Map<string, { resolve(value: unknown): void; reject(error: Error): void }>();
  /** A page that was reloaded must not mistake the answers to its predecessor's calls for its own. */
  readonly #prefix = Math.random().toString(36);
  #count = 0;

  /** `own` has the methods that the other end may call. */
  constructor(
    private readonly post: (message: Message) => unknown,
    private readonly own: object,
  ) {}

  /** Calls a method of the other end. An `IOError` stays one, and other errors keep their message. */
  call<Name extends keyof Other & string>(
    method: Name,
    ...args: Parameters<Other[Name]>
  ): Promise<Awaited<ReturnType<Other[Name]>>> {
    const id = `${this.#prefix}:${this.#count++}`;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject });
      this.post({ id, method, args });
    });
  }

  /** Takes a message from the other end. */
  async receive(message: Message): Promise<void> {
    const { id } = message;
    if ('method' in message) {
      try {
        const method = (this.own as Record<string, (...args: unknown[]) => unknown>)[message.method];
        this.post({ id, result: (await method(...message.args)) ?? null });
      } catch (error) {
        this.post({ id, failure: failureOf(error) });
      }
      return;
    }
    const caller = this.#waiting.get(id);
    this.#waiting.delete(id);
    if ('failure' in message) caller?.reject(errorOf(message.failure));
    else caller?.resolve(message.result);
  }

  /** Fails the calls that are under way, since the other end has gone. */
  hangUp(): void {
    for (const caller of this.#waiting.values()) caller.reject(new Error('The editor was closed.'));
    this.#waiting.clear();
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function failureOf(error: unknown): Failure {
  return error instanceof IOError
    ? { code: error.code, uri: error.uri.toString(), reason: error.reason }
    : { message: messageOf(error) };
}

function errorOf(failure: Failure): Error {
  return 'code' in failure
    ? new IOError(failure.code, URI.parse(failure.uri), failure.reason)
    : new Error(failure.message);
}
