// Finds the currency that a table states for a column of amounts: in its name, or in a column of currencies.
import { currencyOfUnit } from '../../../facets/monetary/text/read/currency-of-unit.js';
import { isUsualPlaceholder, unwrap } from '../columns/cell-text.js';
import type { Settings } from '../columns/settings.js';
import type { Row } from '../table.js';
import { keyOf } from './match-columns.js';

/** Gives the code or symbol that the table states for a row's amount, or an empty text. */
export type StatedUnit = (row: Row) => string;

/** These are tested on the keys of names. */
const CURRENCY =
  /currency|^(?:ccy|curr?\.?|whg\.?|mena)$|wa(?:e)?hrung|devise|monnaie|moneda|divisa|moeda|valuu?t+a(?:kod)?$|waluta|munt(?:soort)?|parabirimi|валюта|通貨|币种|幣別|货币/;
const FOREIGN = /foreign|origin|^orig|^fx|fremd|ursprung|etranger|extranjer/;
/** What a column of currencies may add to its name, and still be that of any amount. */
const GENERAL = /code|iso|account|konto|\P{L}/gu;
/** Codes that are words too, as in `TOTAL ALL`. They count in brackets, or in capitals among small letters. */
const WORDS = /^(?:ALL|TOP|TRY|CUP|PEN|GEL|MAD)$/i;

/** The one currency in a name such as `Amount (EUR)`, `Betrag in €` or `amount_usd`. */
function unitInName(name: string, { locale, isHint }: Settings): string | undefined {
  const isCode = (word: string): boolean =>
    !WORDS.test(word) || name.includes(`(${word})`) || (/\p{Ll}/u.test(name) && !/\p{Ll}/u.test(word));
  const words = name.match(/\p{Lu}{0,3}\p{Sc}|\p{Lu}{2,}|\p{L}[\p{Ll}\p{Lo}]*/gu) ?? [];
  const units = words.filter(
    (word) => !/^[A-Za-z]$/.test(word) && isCode(word) && currencyOfUnit(word, locale, isHint) !== undefined,
  );
  const codes = units.filter((unit) => /^[A-Z]{3}$/.test(unit));
  const [unit, ...others] = new Set(codes.length > 0 ? codes : units);
  return others.length === 0 ? unit : undefined;
}

/** The column that is named after the amount's, as `Fee currency` is, or else the nearest of those for any amount. */
function currencyColumn(names: readonly string[], index: number): number | undefined {
  const keys = names.map(keyOf);
  const qualifierOf = (i: number): string => keys[i]!.replace(CURRENCY, '').replace(GENERAL, '');
  // Of two that are equally near, the one after the amount.
  const distance = (i: number): number => Math.abs(i - index - 1 / 4);
  const columns = [...keys.keys()]
    .filter((i) => i !== index && CURRENCY.test(keys[i]!))
    .sort((a, b) => distance(a) - distance(b));
  const isOfForeignAmount = (i: number): boolean =>
    Math.abs(i - index) > 1 &&
    [i - 1, i + 1].some((j) => FOREIGN.test(keys[j] ?? '') && !columns.includes(j));
  return (
    columns.find((i) => qualifierOf(i) !== '' && keys[index]!.includes(qualifierOf(i))) ??
    columns.find((i) => qualifierOf(i) === '' && !isOfForeignAmount(i))
  );
}

/** Where the currency of the column at an index is stated. Its own name outranks a column of currencies. */
export function statedUnitOf(names: readonly string[], index: number, settings: Settings): StatedUnit {
  const unit = unitInName(names[index]!, settings);
  const column = unit === undefined ? currencyColumn(names, index) : undefined;
  if (column === undefined) return () => unit ?? '';
  return ({ cells }) => {
    const text = unwrap(cells[column] ?? '');
    return isUsualPlaceholder(text) ? '' : text.replace(/^[a-z]{3}$/, (code) => code.toUpperCase());
  };
}
