// [charconv.from.chars]
import { requireText } from '../../ctype/arguments.js';
import { describe } from '../../support/excerpt.js';
import { fitsInteger } from '../../value-types.js';
import type { NumericType } from '../../value-types.js';
import { requireBase, requireFormat } from './arguments.js';
import type { CharsFormat } from './arguments.js';
import { scanFloat, scanInteger, scanNamedFloat } from './scan.js';

/** What {@link fromChars} gives. `end` is the index after the number, or 0 if there is none. */
export type FromCharsResult<T> =
  | { readonly value: T; readonly end: number; readonly error: undefined }
  | {
      readonly value: undefined;
      readonly end: number;
      readonly error: 'invalidArgument' | 'resultOutOfRange';
    };

/**
 * `std::from_chars`: reads the integer that starts a text, in a base from 2 to 36 and in no locale. It takes
 * no space, `+` or `0x`, and `-` only for a signed type.
 *
 * @example
 * fromChars('ff px', int32, 16); // { value: 255, end: 2, error: undefined }
 */
export function fromChars<T>(
  text: string,
  type: NumericType<T> & { readonly kind: 'signed' | 'unsigned' },
  base?: number,
): FromCharsResult<T>;
/**
 * `std::from_chars`: reads the float that starts a text, in no locale. It takes no space, `+` or `0x`.
 *
 * @example
 * fromChars('1e999', float64); // { value: undefined, end: 5, error: 'resultOutOfRange' }
 */
export function fromChars(
  text: string,
  type: NumericType<number> & { readonly kind: 'float' },
  format?: CharsFormat,
): FromCharsResult<number>;
export function fromChars(
  text: string,
  type: NumericType<unknown>,
  form?: unknown,
): FromCharsResult<unknown> {
  requireText(text);
  switch (type?.kind) {
    case 'float':
      return readFloat(text, type.bits, requireFormat(form ?? 'general'));
    case 'signed':
    case 'unsigned':
      return readInteger(text, type, requireBase(form ?? 10));
    default:
      throw new TypeError(`fromChars takes a type such as int32 or float64, not ${describe(type)}`);
  }
}

function readInteger(
  text: string,
  { kind, bits }: NumericType<unknown>,
  base: number,
): FromCharsResult<unknown> {
  const negative = kind === 'signed' && text.startsWith('-');
  const scanned = scanInteger(text, negative ? 1 : 0, base);
  if (!scanned) return { value: undefined, end: 0, error: 'invalidArgument' };
  const { magnitude, end } = scanned;
  const value = negative ? -magnitude : magnitude;
  if (!fitsInteger(kind, bits, value)) return { value: undefined, end, error: 'resultOutOfRange' };
  return { value: bits === 64 ? value : Number(value), end, error: undefined };
}

function readFloat(text: string, bits: number, format: CharsFormat): FromCharsResult<number> {
  const negative = text.startsWith('-');
  const start = negative ? 1 : 0;
  const scanned = scanFloat(text, start, format, bits) ?? scanNamedFloat(text, start);
  if (!scanned) return { value: undefined, end: 0, error: 'invalidArgument' };
  const { magnitude, end, isOutOfRange } = scanned;
  if (isOutOfRange) return { value: undefined, end, error: 'resultOutOfRange' };
  return { value: negative ? -magnitude : magnitude, end, error: undefined };
}
