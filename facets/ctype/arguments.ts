import { describe } from '../support/excerpt.js';

/** Returns its argument if that is a string. */
export function requireText(text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`Expected a string, not ${describe(text)}`);
}

/** Throws unless `start` and `end` delimit part of a sequence of this length. */
export function requireRange(start: number, end: number, length: number): void {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length) return;
  throw new RangeError(`Expected a range within 0 to ${length}, not ${describe(start)} to ${describe(end)}`);
}

/** The name of a typed array's class. Unlike `instanceof`, it also knows arrays from another realm. */
export function arrayTypeOf(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}
