// Digits that are no quantity. Read as numbers or dates they would lose zeros, signs or spaces.
import { hasLeadingZero } from './number-form.js';

/** Spreadsheets keep 15 digits, so nobody stores a longer quantity in a table. */
const MAX_QUANTITY_DIGITS = 15;
const MIN_ACCOUNT_DIGITS = 10;
const MIN_PHONE_DIGITS = 9;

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

/** Says what sort of code a column's cells are, if they are one. */
export function codeIn(cells: readonly string[]): string | undefined {
  const isPhone = (text: string): boolean => /^\+\d[\d ]*$/.test(text) && digitsIn(text) >= MIN_PHONE_DIGITS;
  if (cells.every(isPhone)) return 'phone numbers';
  if (cells.every(isFiscalYear) && cells.length > 1) return 'spans of two years';
  if (cells.every(isAddress)) return 'addresses or version numbers';

  // One decimal mark or sign makes quantities of them all.
  if (cells.some((text) => /^[-+−]\d|^\d+[.,]\d+$/.test(text))) return undefined;
  const whole = cells.filter((text) => /^\d[\d ]*$/.test(text));
  if (whole.length < cells.length / 2) return undefined;
  if (whole.some(hasLeadingZero)) return 'codes with leading zeros';
  if (whole.some((text) => digitsIn(text) > MAX_QUANTITY_DIGITS)) return 'long account or order numbers';
  const length = digitsIn(whole[0]!);
  const isAlike = whole.every((text) => digitsIn(text) === length);
  if (isAlike && length >= MIN_ACCOUNT_DIGITS && !whole[0]!.includes(' '))
    return 'long numbers of one length';
  return undefined;
}

/** Whether dotted numbers may as well be versions: some part has one digit, and none is padded. */
export function mayBeVersions(cells: readonly string[]): boolean {
  return (
    cells.every((text) => /^\d{1,2}\.\d{1,2}\.\d{1,2}$/.test(text) && !/\b0\d/.test(text)) &&
    cells.some((text) => /\b\d\b/.test(text))
  );
}
