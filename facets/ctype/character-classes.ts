import * as Mask from '../flags/character-class.js';

/** The bits of `ctype_base::mask`. Users know them as `CType.space` and so on. */
export { Mask };

/** The classes of one character by its Unicode properties, as glibc derives them. On ASCII they are C's. */
export function unicodeMask(c: string): number {
  let mask = 0;
  // A no-break space holds a word or a number together, so it is no `space`.
  if (/[^\P{White_Space}\x85\xa0\u2007\u202f]/u.test(c)) mask |= Mask.space;
  if (mask & Mask.space && /[\t\p{Zs}]/u.test(c)) mask |= Mask.blank;
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(c)) return mask | Mask.cntrl;
  if (/[\p{Cn}\p{Cs}]/u.test(c)) return mask;
  if (/[0-9A-Fa-f]/.test(c)) mask |= Mask.xdigit;
  // C allows only 0 to 9 in `digit`. Other scripts' digits are `alpha`, which keeps them in `alnum`.
  if (/[0-9]/.test(c)) mask |= Mask.digit;
  else if (/[\p{Alphabetic}\p{Nd}]/u.test(c)) mask |= Mask.alpha;
  else if (!(mask & Mask.space)) mask |= Mask.punct;
  if (/[\p{Uppercase}\p{Lt}]/u.test(c)) mask |= Mask.upper;
  if (/[\p{Lowercase}ǅǈǋǲ]/u.test(c)) mask |= Mask.lower;
  return mask | Mask.print;
}
