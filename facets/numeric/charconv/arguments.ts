import { describe } from '../../support/excerpt.js';

const FORMATS = ['general', 'fixed', 'scientific', 'hex'] as const;

/** `std::chars_format` */
export type CharsFormat = (typeof FORMATS)[number];

/** The digits are 0 to 9 and a to z. */
export const MAX_BASE = 36;

/** Returns a base from 2 to 36. */
export function requireBase(base: unknown): number {
  if (typeof base === 'number' && Number.isInteger(base) && base >= 2 && base <= MAX_BASE) return base;
  throw new RangeError(`An integer takes a base from 2 to ${MAX_BASE}, not ${describe(base)}`);
}

/** Returns a {@link CharsFormat}. */
export function requireFormat(format: unknown): CharsFormat {
  if (FORMATS.includes(format as CharsFormat)) return format as CharsFormat;
  throw new RangeError(`A float takes 'general', 'fixed', 'scientific' or 'hex', not ${describe(format)}`);
}
