/**
 * Keeps an evaluation from filling the heap, which would end the process. Code that creates a value first reserves an
 * estimate of its bytes. Once a value is complete, everything that was reserved while computing it is released, except
 * for the value's own size.
 */
import { LimitError } from '../text/limits.js';

/** Estimates, for a 64-bit engine. */
export const BYTES = {
  /** An element of an array. */
  element: 8,
  /** A collection without its elements, or a small object. */
  shell: 72,
  /** An entry of a `Set` or a `Map`, while its table grows. */
  entry: 48,
  /** A tuple or a map without its parts. */
  table: 200,
  /** A character, and one of a copy that an operation makes. */
  character: 4,
} as const;

/**
 * `room` is what is left, and `pinned` the part of it that a cache holds. Both stay small integers, which the engine is
 * fastest with. Outside an evaluation there is no room, and nothing is refused.
 */
export const memory = { room: 0, pinned: 0, isCounting: false };

export function setMemory(room: number, pinned: number, isCounting: boolean): void {
  memory.room = room;
  memory.pinned = pinned;
  memory.isCounting = isCounting;
}

/** The share of the heap that an evaluation gets. The rest is for the model, and for arrays while they grow. */
const SHARE = 0.4;
const MOST = 2 ** 31 - 1;
/** For the engines that do not tell the size of their heap. */
const USUAL_HEAP = 2 ** 31;

interface Host {
  process?: { getBuiltinModule?(id: string): { getHeapStatistics(): { heap_size_limit: number } } };
  performance?: { memory?: { jsHeapSizeLimit: number } };
}

let allowed = 0;

/** The bytes that one evaluation may hold. */
export function allowance(): number {
  if (allowed > 0) return allowed;
  const { process, performance } = globalThis as Host;
  const heap = process?.getBuiltinModule?.('node:v8').getHeapStatistics().heap_size_limit;
  return (allowed = Math.min(MOST, SHARE * (heap ?? performance?.memory?.jsHeapSizeLimit ?? USUAL_HEAP)) | 0);
}

/** Throws if there is no room for this many bytes. */
export function reserve(bytes: number): void {
  const room = memory.room - bytes;
  if (room >= memory.pinned) memory.room = room | 0;
  else if (memory.isCounting) throw outOfMemory();
}

/** Keeps what was reserved since the room was `before` from being given back. Returns how much that is. */
export function pin(before: number): number {
  const bytes = before - memory.room;
  memory.pinned += bytes;
  memory.room = before;
  return bytes;
}

/** Undoes `pin`. */
export function unpin(bytes: number): void {
  memory.pinned -= bytes;
  memory.room -= bytes;
}

export function outOfMemory(): LimitError {
  return new LimitError(`The values of an evaluation may take at most ${Math.round(allowance() / 2 ** 20)} MB`);
}

/**
 * The bytes of an Integer that is too large for a `number`. Counting its digits would cost more than creating it did.
 */
export function bytesOfBigInt(value: bigint): number {
  const size = Math.abs(Number(value));
  return size < 2 ** 128 ? 32 : size < Infinity ? 144 : BigInt.asIntN(8192, value) === value ? 1040 : 8208;
}
