// Finds which currency a cell names, and hands the cell to that currency's format.
import { MoneyPunct } from '../../../facets/monetary/money-punct.js';
import type { Refusal } from '../../../facets/parse-error.js';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import type { Locale } from '../../../locales/locale.js';
import { moneyFormat } from '../../everyday/money-format.js';
import type { NumberColumnFormat } from '../column.js';
import { isAsciiDigit } from './cell-text.js';
import { currencyOf, isMinorUnit } from './currencies.js';
import { either, refuseAmbiguous, refuseCell } from './form.js';
import type { Form } from './form.js';
import type { Settings } from './settings.js';

/** ISO 4217's code for no currency in particular. */
const NO_CURRENCY = 'XXX';
const MAX_DECIMALS = 100;
const MAX_FRAMES = 256;
const MAX_FRAME_LENGTH = 40;
const CREDIT_OR_DEBIT = /^(CR|DR|DB)\b\.?\s*|\s*(?<!\p{L})(CR|DR|DB)\.?$|\s*\((CR|DR|DB)\.?\)$/iu;

/** A cell with its number replaced by a zero, such as `-$0`. Cells of one frame name the same currency. */
export function frameOf(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && !isAsciiDigit(text.charCodeAt(start))) start++;
  if (start === end) return text.replace(/\p{Nd}(?:.*\p{Nd})?/su, '0');
  while (!isAsciiDigit(text.charCodeAt(end - 1))) end--;
  return `${text.slice(0, start)}0${text.slice(end)}`;
}

/** The symbols and codes in a frame, without signs and without the `,-` that closes a whole amount. */
export function unitsIn(frame: string): string[] {
  return frame
    .replace(CREDIT_OR_DEBIT, '')
    .split(/[.,]?0(?:[.,:/][-–—]+)?|[-+−–()\p{Cf}]/u)
    .map((unit) => unit.trim())
    .filter((unit) => unit !== '');
}

/** Whether a cell is marked as a credit or a debit. */
export function sideOf(text: string): 'credit' | 'debit' | undefined {
  const match = CREDIT_OR_DEBIT.exec(text);
  if (!match) return undefined;
  return (match[1] ?? match[2] ?? match[3]!).toUpperCase() === 'CR' ? 'credit' : 'debit';
}

function withSide(form: Form, side: 'credit' | 'debit', credit: NumberColumnFormat['credit']): Form {
  const isNegative = (side === 'credit') === (credit === 'negative');
  return (text) => {
    const amount = text.replace(CREDIT_OR_DEBIT, '');
    const result = form(amount);
    if (!result.ok) return result;
    const value = result.value!;
    if (value.startsWith('-') || amount.includes('+')) {
      return refuseCell(text, 'Expected only one sign', { reason: 'two-signs' });
    }
    if (Number(value) === 0) return result;
    if (credit === 'unknown') return refuseAmbiguous(text, [value, `-${value}`], 'credit');
    return isNegative ? { ...result, value: `-${value}` } : result;
  };
}

function naming(currency: string, form: Form): Form {
  return (text) => {
    const result = form(text);
    return result.ok ? { ok: true, value: result.value, currency } : result;
  };
}

function refuseUnit(text: string): Refusal {
  return refuseCell(text, 'Expected a number, with or without a currency', { reason: 'unknown-unit' });
}

/** The form of amounts in any currencies. `locale` has the column's marks. */
export function moneyForm(
  { symbols = {}, credit }: NumberColumnFormat,
  locale: Locale,
  settings: Settings,
): Form {
  const formats = new BoundedCache<string, Form>(MAX_FRAMES);
  const formatOf = (code: string): Form =>
    formats.get(code, (currency) => {
      const options = {
        currency,
        currencyDisplay: 'narrowSymbol',
        maximumFractionDigits: MAX_DECIMALS,
      } as const;
      return moneyFormat(locale, options).tryParseExact;
    });
  const homeCode = locale.use(MoneyPunct).currency();
  const home = formatOf(homeCode ?? NO_CURRENCY);
  const lookUp = (unit: string): string | null | undefined =>
    Object.hasOwn(symbols, unit) ? symbols[unit] : currencyOf(unit, settings);

  const formWithUnits = (units: readonly string[]): Form => {
    // In "$5 CAD" the code says which dollar is meant.
    const words = units.flatMap((each) => each.split(/\s+/));
    const unit = words.find((word) => lookUp(word) === word) ?? units[0];
    const currency = unit === undefined ? undefined : lookUp(unit);
    if (unit === undefined) return home;
    if (currency === undefined) {
      // The home currency's format knows its names in words, such as "Euro".
      return homeCode === undefined || isMinorUnit(unit) ? refuseUnit : naming(homeCode, home);
    }
    const code = currency ?? NO_CURRENCY;
    const asWritten = formatOf(code);
    // A plan or an option may know a symbol that this locale does not.
    const read = either(asWritten, (text) => asWritten(text.replace(unit, code)));
    return currency === null ? read : naming(currency, read);
  };
  const formOfFrame = (frame: string): Form => {
    const form = formWithUnits(unitsIn(frame));
    const side = sideOf(frame);
    return side ? withSide(form, side, credit) : form;
  };

  const forms = new BoundedCache<string, Form>(MAX_FRAMES);
  return (text) => {
    const frame = frameOf(text);
    return (frame.length > MAX_FRAME_LENGTH ? home : forms.get(frame, formOfFrame))(text);
  };
}
