import { readFileSync } from 'node:fs';
import test from 'ava';
import {
  formatDate,
  formatMoney,
  formatNumber,
  locale,
  parseDate,
  ParseError,
  parseMoney,
  parseNumber,
} from 'imbue-js';

const CALLS = { formatDate, formatMoney, formatNumber, parseDate, parseMoney, parseNumber };

// Inputs in the shapes of public bug reports. Their right values are model-labelled.
const lines = ['cases.jsonl', 'report-cases.jsonl'].flatMap((file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .trim()
    .split('\n'),
);

for (const line of lines) {
  const {
    call,
    locale: name,
    input,
    options,
    value,
    error,
  } = JSON.parse(line, (key, item) => (key === 'minorUnits' ? BigInt(item) : item));
  test(`${call} ${JSON.stringify(input)} in ${name} ${JSON.stringify(options ?? {})}`, (t) => {
    const run = (): unknown => CALLS[call as keyof typeof CALLS](input, locale(name), options);
    if (error) t.throws(run, { instanceOf: ParseError });
    else if (typeof value === 'object') t.like(run(), value);
    else t.is(run(), value);
  });
}
