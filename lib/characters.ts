// [classification] and [conversions.character]: one character and a locale, by default the global one.
// As C's functions take EOF, the tests take the `undefined` that a stream gives at its end.
import { Mask } from '../facets/ctype/character-classes.js';
import { CType } from '../facets/ctype/ctype.js';
import { Locale, requireLocale } from '../locales/locale.js';

function ctypeOf(locale: Locale = Locale.global()): CType {
  return requireLocale(locale).use(CType);
}

function is(mask: number, c: string | undefined, locale: Locale | undefined): boolean {
  const ctype = ctypeOf(locale);
  return c !== undefined && ctype.is(mask, c);
}

/** `std::isspace`: whether a character is white space. */
export function isspace(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.space, c, locale);
}

/** `std::isblank`: whether a character is white space within a line. */
export function isblank(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.blank, c, locale);
}

/** `std::isprint`: whether a character is printable. */
export function isprint(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.print, c, locale);
}

/** `std::iscntrl`: whether a character is a control character. */
export function iscntrl(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.cntrl, c, locale);
}

/** `std::isupper`: whether a character is an upper-case letter. */
export function isupper(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.upper, c, locale);
}

/** `std::islower`: whether a character is a lower-case letter. */
export function islower(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.lower, c, locale);
}

/** `std::isalpha`: whether a character is a letter. */
export function isalpha(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.alpha, c, locale);
}

/** `std::isdigit`: whether a character is one of 0 to 9. */
export function isdigit(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.digit, c, locale);
}

/** `std::isxdigit`: whether a character is a hexadecimal digit. */
export function isxdigit(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.xdigit, c, locale);
}

/** `std::ispunct`: whether a character is punctuation or a symbol. */
export function ispunct(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.punct, c, locale);
}

/** `std::isalnum`: whether a character is a letter or a digit. */
export function isalnum(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.alnum, c, locale);
}

/** `std::isgraph`: whether a character is printable and no space. */
export function isgraph(c: string | undefined, locale?: Locale): boolean {
  return is(Mask.graph, c, locale);
}

/** `std::toupper`: a character, or each one of a text, in upper case. */
export function toupper(text: string, locale?: Locale): string {
  return ctypeOf(locale).toupper(text);
}

/** `std::tolower`: a character, or each one of a text, in lower case. */
export function tolower(text: string, locale?: Locale): string {
  return ctypeOf(locale).tolower(text);
}
