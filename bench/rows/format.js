import { printf } from 'fast-printf';
import { format } from 'imbue-js';
import { perValue } from '../contenders.js';
import { RECORDS } from '../values.js';

export const ROWS = {
  format: () => [
    ['imbue', perValue(RECORDS, (row) => format('{:<10} {:6d} {:12.2f}', row[0], row[1], row[2]))],
    ['fast-printf', perValue(RECORDS, (row) => printf('%-10s %6d %12.2f', row[0], row[1], row[2])), 1.2],
  ],
};
