// readTable detects and checks everything. Papa Parse is told the delimiter, and its conversion checks nothing.
import { measurerOf } from '../tables/measure.js';
import { COUNT } from '../values.js';

const ROW_COUNT = 1_000_000;

function wholeFile(measure, reader) {
  return {
    results: () => Array(COUNT).fill(measure(reader).result),
    time: () => (measure(reader).seconds * 1e9) / ROW_COUNT,
  };
}

export const ROWS = {
  'read a table, a row': (measure = measurerOf(ROW_COUNT)) => [
    ['imbue', wholeFile(measure, 'rows')],

    ['Papa Parse, unchecked', wholeFile(measure, 'papa'), 1],
    ['uDSV, unchecked', wholeFile(measure, 'udsv')],
  ],
};
