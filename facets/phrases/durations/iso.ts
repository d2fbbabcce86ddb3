// Durations in ISO 8601:  [sign] 'P' [n 'Y'] [n 'M'] [n 'W'] [n 'D'] ['T' [n 'H'] [n 'M'] [n 'S']]
import { DURATION_UNITS, Unit } from './data.js';
import type { DurationFields } from './data.js';
import { withDecimals } from './decimals.js';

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

/** A duration in ISO 8601, where all that is smaller than a second is decimals. */
export function isoOfDuration(duration: DurationFields): string {
  const amounts = DURATION_UNITS.map((name) => duration[name] ?? 0);
  const shown = [...amounts.slice(0, Unit.seconds).map(Math.abs), withDecimals(amounts.slice(Unit.seconds))];
  const fields = shown.map((amount, unit) => (Number(amount) === 0 ? '' : amount + LETTERS[unit]!));
  const [date, time] = [fields.slice(0, Unit.hours).join(''), fields.slice(Unit.hours).join('')];
  const sign = amounts.some((amount) => amount < 0) ? '-' : '';
  return date + time === '' ? 'PT0S' : `${sign}P${date}${time && 'T'}${time}`;
}
