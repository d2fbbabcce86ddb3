import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { dateFormat } from 'imbue-js';
import { systemLocale } from 'imbue-js/node';

const listed = spawnSync('locale', ['-a'], { encoding: 'utf8' }).stdout?.split('\n') ?? [];
const installed = listed.filter(
  (name) => /^[a-z]+_[A-Z]+/.test(name) && /^[^.]+(\.utf8)?$/.test(name) && !listed.includes(`${name}.utf8`),
);
// Each month, and each day of the week.
const DATES = Array.from({ length: 24 }, (_, i) => ({ year: 2031, month: (i % 12) + 1, day: i + 1 }));
const TIMES = [0, 9, 12, 21].map((hour) => ({ hour, minute: 40, second: 5 }));
const PART = { year: 'numeric', month: 'numeric' };

(installed.length > 0 ? test : test.skip)('what each system locale writes, it reads back', (t) => {
  const failures = installed.flatMap((name) => {
    const where = systemLocale(name);
    const rows = [
      [
        {},
        [...DATES, ...TIMES, { ...DATES[2], ...TIMES[3] }, { ...DATES[2], ...TIMES[3], offset: '+01:00' }],
      ],
      [{ pattern: '%x' }, DATES],
      [{ timeStyle: 'medium' }, TIMES],
      [{ hour: 'numeric', minute: 'numeric', second: 'numeric' }, TIMES],
      [PART, [{ year: 2031, month: 3 }]],
    ];
    return rows.flatMap(([options, values]) => {
      const { format, tryParse } = dateFormat(where, options);
      return values
        .flatMap((value) => {
          const { value: read, error } = tryParse(format(value));
          // Some locales' times have no seconds.
          const isRight =
            read && isDeepStrictEqual({ ...(value.second && { second: value.second }), ...read }, value);
          return isRight
            ? []
            : `${name} ${JSON.stringify(options)} ${format(value)}: ${error ?? JSON.stringify(read)}`;
        })
        .slice(0, 1);
    });
  });
  t.log(`${installed.length} locales`);
  t.deepEqual(failures, []);
});
