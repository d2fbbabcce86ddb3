import { describe } from '../support/excerpt.js';
import { arrayTypeOf, requireRange } from './arguments.js';
import { codePointOf, lengthOf, MAX_UTF_BYTES, UTF16, UTF32, UTF8 } from './utf.js';
import type { UnitReader, UtfForm } from './utf.js';

/** Code units that are worked out as they are iterated, any number of times and in either direction. */
export interface TranscodingView extends Iterable<number> {
  /** The same code units, last to first. */
  reversed(): TranscodingView;
}

const REPLACEMENT = 0xfffd;

/**
 * A lazy view of text as the code units of another UTF form. Each maximal ill-formed part becomes
 * one U+FFFD. Nothing outside `start` to `end` is read.
 *
 * @param source UTF-8 in a `Uint8Array`, UTF-16 in a string or `Uint16Array`, or UTF-32 in a `Uint32Array`.
 * @example
 * [...transcode('€', 'utf-8')]; // [0xe2, 0x82, 0xac]
 * [...transcode(Uint8Array.of(0x41, 0xe2, 0x82), 'utf-32').reversed()]; // [0xfffd, 0x41]
 */
export function transcode(
  source: string | Uint8Array | Uint16Array | Uint32Array,
  to: 'utf-8' | 'utf-16' | 'utf-32',
  start = 0,
  end: number = source.length,
): TranscodingView {
  const input = formOfSource(source);
  const output = formNamed(to);
  requireRange(start, end, source.length);
  const unitAt: UnitReader = typeof source === 'string' ? (i) => source.charCodeAt(i) : (i) => source[i]!;

  function* walk(backwards: boolean): Generator<number, void> {
    const units: number[] = [];
    for (let [low, high] = [start, end]; low < high;) {
      const part = backwards ? readLast(input, unitAt, low, high) : input.read(unitAt, low, high);
      const count = output.write(codePointOf(part) < 0 ? REPLACEMENT : codePointOf(part), units);
      for (let i = 0; i < count; i++) yield units[backwards ? count - 1 - i : i]!;
      if (backwards) high -= lengthOf(part);
      else low += lengthOf(part);
    }
  }
  const view = (backwards: boolean): TranscodingView => ({
    [Symbol.iterator]: () => walk(backwards),
    reversed: () => view(!backwards),
  });
  return view(false);
}

/** The part that ends at `end`. No part holds the first unit of a longer one, so going forwards finds the same. */
function readLast(form: UtfForm, unitAt: UnitReader, start: number, end: number): number {
  for (let length = Math.min(MAX_UTF_BYTES / form.unitSize, end - start); ; length--) {
    const part = form.read(unitAt, end - length, end);
    if (lengthOf(part) === length) return part;
  }
}

function formOfSource(source: unknown): UtfForm {
  const type = arrayTypeOf(source);
  if (type === 'Uint8Array') return UTF8;
  if (type === 'Uint16Array' || typeof source === 'string') return UTF16;
  if (type === 'Uint32Array') return UTF32;
  throw new TypeError(`Expected a string, Uint8Array, Uint16Array or Uint32Array, not ${describe(source)}`);
}

function formNamed(name: string): UtfForm {
  if (name === 'utf-8') return UTF8;
  if (name === 'utf-16') return UTF16;
  if (name === 'utf-32') return UTF32;
  throw new RangeError(`Expected 'utf-8', 'utf-16' or 'utf-32', not ${describe(name)}`);
}
