// Digits that are no quantity. Read as numbers or dates they would lose zeros, signs or spaces.
import { hasLeadingZero } from './number-form.js';

/** Spreadsheets keep 15 digits, so nobody stores a longer quantity in a table. */
const MAX_QUANTITY_DIGITS = 15;
const MIN_ACCOUNT_DIGITS = 10;
const MIN_PHONE_DIGITS = 9;
/** With more codes than this for each quantity, the quantities are strays. */
const STRAY_RATIO = 3;
const RANGE = /^(\d\d?)-(\d\d?)$/;
/** Such as 3/8 and 11/16, as inches are parted. */
const FRACTION = /^([1-9]\d?)\/(2|4|8|16|32|64)$/;

function digitsIn(text: string): number {
  return text.replace(/\D/g, '').length;
}

function isFiscalYear(text: string): boolean {
  const match = /^(\d{4})[-/](\d\d)$/.exec(text);
  return match !== null && (Number(match[1]) + 1) % 100 === Number(match[2]);
}

function isAddress(text: string): boolean {
  return /^\d+(?:\.\d+){3}$/.test(text) && text.split('.').every((part) => Number(part) <= 255);
}

function isPhone(text: string): boolean {
  return /^\+\d[\d ]*$/.test(text) && digitsIn(text) >= MIN_PHONE_DIGITS;
}

/** Whether a pattern finds two numbers in a text, the smaller one first. */
function isRising(text: string, pair: RegExp): boolean {
  const match = pair.exec(text);
  return match !== null && Number(match[1]) < Number(match[2]);
}

/** Such as TOP-100, USD007 and R1, whose letters happen to be a currency's. */
function isSerial(cells: readonly string[]): boolean {
  if (!cells.every((text) => /^[A-Za-z]+[- ]?\d+$/.test(text))) return false;
  return cells.every((text) => text.includes('-')) || cells.some((text) => /^.\d|\D0\d/.test(text));
}

/** What sort of code a column is if each of its cells has a shape that a number or a date could have too. */
function shapedCodeIn(cells: readonly string[]): string | undefined {
  if (cells.every(isPhone)) return 'phone numbers';
  if (cells.every(isAddress)) return 'addresses or version numbers';
  // After rupees, Cr may be ten million. Credits come with debits, and seldom with a symbol.
  if (cells.every((text) => /^(?:₹|Rs).*\d ?Cr\.?$/.test(text))) return 'crores';
  if (isSerial(cells)) return 'serial numbers';
  if (cells.length < 2) return undefined;
  if (cells.every(isFiscalYear)) return 'spans of two years';
  if (cells.every((text) => isRising(text, RANGE))) return 'ranges';
  if (cells.every((text) => isRising(text, FRACTION))) return 'fractions';
  if (/^\d\d-\d\d-\d\d$/.test(cells[0]!) && cells.every((text) => text === cells[0])) return 'a sort code';
  return cells.length > 2 && cells.every((text) => /^\d{3} \d{3} \d{3}$/.test(text))
    ? 'phone numbers'
    : undefined;
}

/** Says what sort of code a column's cells are, if they are one. */
export function codeIn(cells: readonly string[]): string | undefined {
  const shaped = shapedCodeIn(cells);
  if (shaped) return shaped;
  const whole = cells.filter((text) => /^\d[\d ]*$/.test(text));
  if (whole.length < cells.length / 2) return undefined;
  // Decimal marks or signs make quantities of them all, unless they are strays among the codes.
  const quantities = cells.filter((text) => /^[-+−]\d[\d.,]*$|^\d+[.,]\d+$/.test(text)).length;
  const outnumber = (codes: readonly string[]): boolean => codes.length > quantities * STRAY_RATIO;
  if (outnumber(whole.filter(hasLeadingZero))) return 'codes with leading zeros';
  if (outnumber(whole.filter((text) => digitsIn(text) > MAX_QUANTITY_DIGITS)))
    return 'long account or order numbers';
  const length = digitsIn(whole[0]!);
  const isAlike = quantities === 0 && whole.every((text) => digitsIn(text) === length);
  return isAlike && length >= MIN_ACCOUNT_DIGITS && !whole[0]!.includes(' ')
    ? 'long numbers of one length'
    : undefined;
}

/** Whether dotted numbers may as well be versions: some part has one digit, and none is padded. */
export function mayBeVersions(cells: readonly string[]): boolean {
  return (
    cells.every((text) => /^\d{1,2}\.\d{1,2}\.\d{1,2}$/.test(text) && !/\b0\d/.test(text)) &&
    cells.some((text) => /\b\d\b/.test(text))
  );
}
