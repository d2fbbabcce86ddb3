import { MoneyGet } from '../../../facets/monetary/money-get.js';
import { MoneyPut, requireUnits } from '../../../facets/monetary/money-put.js';
import type { MinorUnits } from '../../../facets/monetary/money-put.js';
import { checked, input } from '../input.js';
import { notAStream } from '../ios-base.js';
import { output } from '../output.js';
import type { Extractor, Inserter } from '../protocols.js';

/**
 * `std::put_money`: writes an amount in minor units, with the ISO code as its symbol if `intl` is set.
 *
 * @example
 * out.insert(showbase, putMoney(123456)); // $1,234.56
 */
export function putMoney(units: MinorUnits, intl = false): Inserter {
  requireUnits(units);
  return {
    insertInto: (stream) =>
      output(
        stream,
        (out, ios) => ios.getloc().use(MoneyPut).put(out, intl, ios, ios.fill(), units),
        undefined,
      ),
  };
}

/** `std::get_money`: reads an amount, and gives its minor units as digits such as `-123456`. */
export function getMoney(intl = false): Extractor<string> {
  notAStream('getMoney', intl);
  return {
    extractFrom: (stream) =>
      input(stream, false, (source, ios) =>
        checked(ios.getloc().use(MoneyGet).get(source, intl, ios), isUnits),
      ),
  };
}

function isUnits(value: unknown): boolean {
  return typeof value === 'string' && /^-?\d+$/.test(value);
}
