// What a cell's number format says about its number (ECMA-376, part 1, 18.8.30 and 18.8.31).
import type { ValueDetector } from '../source.js';
import { MAX_STYLES, tooLarge } from './limits.js';
import { visitElements } from './xml.js';
import type { Zip } from './zip.js';

/** The finest unit of time that a format shows. */
export type TimeUnit = 'minute' | 'second' | 'millisecond';

/** The sign that a format shows for a positive and for a negative number. It is 0 where that is unclear. */
export type ShownSigns = readonly [positive: number, negative: number];

/** What a number stands for. A `code` is a number that its pattern pads, such as a postcode. */
export type NumberFormat =
  | {
      readonly kind: 'number' | 'percent' | 'money';
      readonly currency?: string;
      readonly signs?: ShownSigns | undefined;
    }
  | { readonly kind: 'date' | 'datetime' | 'time' | 'duration'; readonly unit: TimeUnit }
  | { readonly kind: 'code'; readonly pattern: string };

/** The format of a cell that has none. */
export const GENERAL: NumberFormat = { kind: 'number' };

/** The formats that a workbook may use without defining them, each by one that means the same. Others are numbers. */
const BUILT_IN: Readonly<Record<string, readonly number[]>> = {
  '0¤': [5, 6, 7, 8, 42, 44, 63, 64, 65, 66],
  '0%': [9, 10, 67, 68],
  'y-m-d': [
    14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81,
  ],
  'y-m-d h:mm': [22, 77],
  'h:mm': [18, 20, 32, 75],
  'h:mm:ss': [19, 21, 33, 45, 76, 78],
  'mm:ss.0': [47, 80],
  '[h]:mm:ss': [46, 79],
};

/** For symbols that currencies share, the one of each Windows locale, as in `[$$-1009]` or `[$$-en-CA]`. */
const CURRENCY_OF_LOCALE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  $: {
    USD: '409 540A EN-US ES-US',
    CAD: '1009 C0C EN-CA FR-CA',
    AUD: 'C09 EN-AU',
    NZD: '1409 EN-NZ',
    SGD: '1004 4809 EN-SG ZH-SG',
    HKD: '3C09 EN-HK',
    MXN: '80A ES-MX',
    ARS: '2C0A ES-AR',
    CLP: '340A ES-CL',
    COP: '240A ES-CO',
  },
  '£': { GBP: '809 EN-GB' },
  '¥': { JPY: '411 JA-JP', CNY: '804 ZH-CN' },
  kr: { SEK: '41D SV-SE', NOK: '414 814 NB-NO NN-NO', DKK: '406 DA-DK', ISK: '40F IS-IS' },
};

/** A quoted text, an escaped character, padding, something in brackets, or any other character. */
const TOKEN = /"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|AM\/PM|A\/P|E[-+]|./giu;

const SIDE_MARK = /\b(?:[DC][Rr]|[dc]r|DB|[Dd]ebit|[Cc]redit)\b\.?/;

function literalOf(token: string): string {
  return token.replace(/^"(.*)"$|^\\(.)$/su, '$1$2');
}

/** Whether a section of a format writes a minus, parentheses or a mark of a debit. */
function showsNegative(tokens: readonly string[]): boolean {
  const isDigit = (token: string): boolean => /^(?:[0#?]|General)$/i.test(token);
  const textOf = (some: readonly string[]): string =>
    some
      .filter((token) => !/^[[_*]/.test(token))
      .map(literalOf)
      .join('');
  if (!tokens.some(isDigit)) return false;
  const before = textOf(tokens.slice(0, tokens.findIndex(isDigit)));
  const after = textOf(tokens.slice(tokens.findLastIndex(isDigit) + 1));
  // The dashes of INV-0042 and of 15,- are no signs.
  return (
    /(?<![\p{L}\d])[-−]/u.test(before) ||
    /^\s*[-−]\s*$/.test(after) ||
    (before.includes('(') && after.includes(')')) ||
    /^d/i.test(SIDE_MARK.exec(`${before} ${after}`)?.[0] ?? '')
  );
}

/** The signs of a format that shows a positive number as a negative one. Any other leaves a number its own. */
function signsOf([first = [], second]: readonly (readonly string[])[]): ShownSigns | undefined {
  const condition = first.find((token) => /^\[[<>=]/.test(token));
  if (!showsNegative(first) || /^\[<=?(?:0\]|-)/.test(condition ?? '')) return undefined;
  if (condition !== undefined) return [0, 0];
  return [-1, second === undefined ? 0 : showsNegative(second) ? -1 : 1];
}

function sectionsOf(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

/** The currency of `[$€-407]`. A bracket such as `[$-407]` only names a language. */
function bracketedCurrency(token: string): string | undefined {
  const [, symbol, locale = ''] = /^\[\$([^-\]]+)(?:-0*(.*))?\]$/.exec(token) ?? [];
  if (symbol === undefined) return undefined;
  const name = symbol.normalize('NFKC').replace(/\.$/, '');
  const known = Object.hasOwn(CURRENCY_OF_LOCALE, name) ? Object.entries(CURRENCY_OF_LOCALE[name]!) : [];
  return known.find(([, locales]) => locales.split(' ').includes(locale.toUpperCase()))?.[0] ?? symbol.trim();
}

function timeFormatOf(symbols: string, isDuration: boolean): NumberFormat {
  const unit = /s\.0/.test(symbols) ? 'millisecond' : symbols.includes('s') ? 'second' : 'minute';
  if (isDuration) return { kind: 'duration', unit };
  if (!/[hs]/.test(symbols)) return { kind: 'date', unit };
  // An m beside hours or seconds is a minute.
  return { kind: /[ydeb]|mmm/.test(symbols) ? 'datetime' : 'time', unit };
}

/** Reads a format such as `#,##0.00 [$€-407]` or `dd/mm/yyyy`. Its first section gives the kind. */
export function parseNumberFormat(code: string, values: ValueDetector): NumberFormat {
  const sections = sectionsOf(code);
  const tokens = sections[0]!;
  const symbols = tokens.filter((token) => token.length === 1).join('');
  const isDuration = tokens.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token));
  const hasDigits = /[0#?]/.test(symbols.replace(/s\.0+/i, ''));
  if (isDuration || (!hasDigits && /[ymdhs]/i.test(symbols)))
    return timeFormatOf(symbols.toLowerCase(), isDuration);
  const signs = signsOf(sections);
  if (symbols.includes('%')) return { kind: 'percent', signs };
  if (symbols.includes('¤')) return { kind: 'money' };

  const shown = tokens.filter((token) => !/^[[_*]|^(?:General|E[-+])$/i.test(token));
  const literals = shown.map(literalOf);
  const pattern = literals.join('');
  const unit = literals
    .filter((_, i) => !/^[-+()\d#?.,/@]$/.test(shown[i]!))
    .join('')
    .replace(SIDE_MARK, '')
    .replace(/^[-−(\s]+|[-−)\s]+$/g, '');
  const currency =
    tokens.map(bracketedCurrency).find(Boolean) ??
    (/\p{Sc}/u.test(unit) || (unit !== '' && values.kindOf([`1.50 ${unit}`]) === 'money') ? unit : undefined);
  if (currency !== undefined) return { kind: 'money', currency, signs };
  return /^0[-0 ]*0$/.test(pattern) ? { kind: 'code', pattern } : { kind: 'number', signs };
}

/** Gives the number format of a cell's style, or `undefined` if the workbook has no such style. */
export type Styles = (style: number) => NumberFormat | undefined;

/** Reads the styles. A workbook need not have any. */
export function readStyles(zip: Zip, part: string | undefined, values: ValueDetector): Styles {
  const codes = new Map(
    Object.entries(BUILT_IN).flatMap(([code, ids]) => ids.map((id) => [id, code] as const)),
  );
  const ids: number[] = [];
  if (part !== undefined) {
    visitElements(zip, part, (name, attributes, section) => {
      const id = Number(attributes.get('numFmtId') ?? 0);
      if (section === 'numFmts' && name === 'numFmt') codes.set(id, attributes.get('formatCode') ?? '');
      if (section === 'cellXfs' && name === 'xf') ids.push(id);
      if (ids.length + codes.size > MAX_STYLES) throw tooLarge(`it has more than ${MAX_STYLES} styles`);
    });
  }
  if (ids.length === 0) return () => GENERAL;
  const formats: (NumberFormat | undefined)[] = ids.map(() => undefined);
  return (style) =>
    ids[style] === undefined
      ? undefined
      : (formats[style] ??= parseNumberFormat(codes.get(ids[style]) ?? '', values));
}
