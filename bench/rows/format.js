import { printf } from 'fast-printf';
import { format } from 'imbue-js';
import { perValue } from '../contenders.js';
import { NUMBERS, RECORDS } from '../values.js';

/** With up to 17 digits, and none so small that C++ writes an exponent where JavaScript does not. */
const DOUBLES = NUMBERS.map((x) => x / 7);

export const ROWS = {
  format: () => [
    ['imbue', perValue(RECORDS, (row) => format('{:<10} {:6d} {:12.2f}', row[0], row[1], row[2]))],
    ['fast-printf', perValue(RECORDS, (row) => printf('%-10s %6d %12.2f', row[0], row[1], row[2])), 1.2],
  ],
  'format a double': () => [
    ['imbue', perValue(DOUBLES, (x) => format('{}', x))],
    ['String(x)', perValue(DOUBLES, (x) => String(x)), 1 / 2.5],
  ],
};
