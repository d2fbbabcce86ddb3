// Durations in ISO 8601:  [sign] 'P' [n 'Y'] [n 'M'] [n 'W'] [n 'D'] ['T' [n 'H'] [n 'M'] [n 'S']]
import { Unit } from './data.js';

/** An amount of a unit, as a plain decimal. */
export interface UnitAmount {
  readonly unit: Unit;
  readonly amount: string;
}

const LETTERS = 'YMWDHMS';
const ISO =
  /^([-+−]?)P(?=.)([\d.,]+Y)?([\d.,]+M)?([\d.,]+W)?([\d.,]+D)?(?:T(?=.)([\d.,]+H)?([\d.,]+M)?([\d.,]+S)?)?$/i;

/** The amounts of a text in ISO 8601, the first with the sign, or `undefined` for any other text. */
export function readIso(text: string): UnitAmount[] | undefined {
  const [, sign, ...groups] = ISO.exec(text.trim()) ?? [];
  if (sign === undefined) return undefined;
  const amounts = groups.flatMap((group: string | undefined, unit) =>
    group === undefined ? [] : { unit, amount: group.slice(0, -1).replace(',', '.') },
  );
  if (!amounts.every(({ amount }) => /^\d+(\.\d+)?$/.test(amount))) return undefined;
  if (sign !== '' && sign !== '+') amounts[0]!.amount = `-${amounts[0]!.amount}`;
  return amounts;
}

/** Amounts in ISO 8601, for messages. Units below seconds are given as a power of ten. */
export function isoOf(amounts: readonly UnitAmount[]): string {
  const spell = ({ unit, amount }: UnitAmount): string =>
    amount.replace('-', '') + (LETTERS[unit] ?? `E-${(unit - Unit.seconds) * 3}S`);
  const date = amounts.filter(({ unit }) => unit < Unit.hours).map(spell);
  const time = amounts.filter(({ unit }) => unit >= Unit.hours).map(spell);
  const sign = amounts[0]!.amount.startsWith('-') ? '-' : '';
  return `${sign}P${date.join('')}${time.length > 0 ? 'T' : ''}${time.join('')}`;
}
