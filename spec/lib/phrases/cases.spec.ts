// Texts shaped like those of public bug reports.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { dateFormat, dateToISO, locale, moneyFormat, numberFormat } from 'imbue-js';
import { durationFormat, intervalFormat, relativeTimeFormat } from 'imbue-js/phrases';

const ends = (create, show) => [
  (loc) => intervalFormat(create(loc)),
  ({ start, end }) => ({ start: show(start), end: show(end) }),
];

const CALLS = {
  parseDuration: [durationFormat, (value) => value],
  parseRelativeTime: [relativeTimeFormat, (value) => value],
  parseNumberRange: ends(numberFormat, String),
  parseMoneyRange: ends(moneyFormat, (money) => `${money.minorUnits / 10n ** BigInt(money.fractionDigits)}`),
  parseDateRange: ends(dateFormat, dateToISO),
};

for (const line of readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')) {
  const { call, locale: name, input, value } = JSON.parse(line);
  test(`${call} ${name} ${input}`, (t) => {
    const [create, show] = CALLS[call];
    const result = create(locale(name)).tryParse(input);
    t.deepEqual(result.ok ? show(result.value) : undefined, value);
  });
}
