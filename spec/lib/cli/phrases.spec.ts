import test from 'ava';
import { printed, table as run } from './support.js';

const imbue = (words, ...rest) => run([...words.split(' '), ...rest]);

for (const [flags, plain, text] of [
  ['-l de --as duration', 'PT1H30M', '1 Std., 30 Min.'],
  ['-l en --as duration --style digital', '-P2DT1H2M3.25S', '-2 days, 1:02:03.25'],
  ['-l en --as duration --style digital --fractional-digits 2', 'PT0S', '0:00:00.00'],
  ['-l de --as relative', '-6 days', 'vor 6 Tagen'],
  ['-l de --as relative --numeric auto', '1 day', 'morgen'],
  ['-l en --as relative', '-0 hours', '0 hours ago'],
  ['-l de --as words', '367', 'dreihundertsiebenundsechzig'],
  ['-l en --as words --type ordinal', '42', 'forty-second'],
  ['-l fr --as ordinal --gender feminine', '1', '1re'],
  ['-l en --interval', '1.5/12345678901234567890', '1.5–12,345,678,901,234,567,890'],
  ['-l de --as money --interval', '35.00/60.50', '35,00–60,50\u00a0€'],
  ['-l de --as date --date-style long --interval', '2031-06-14/2031-06-18', '14.–18. Juni 2031'],
]) {
  test(`${flags} writes and reads ${plain}`, async (t) => {
    t.deepEqual(await imbue(`format ${flags} --`, plain), printed(text));
    t.deepEqual(await imbue(`parse ${flags} --`, text), printed(plain));
  });
}

test('all the values are one list, which is not read', async (t) => {
  t.deepEqual(await imbue('format -l de --as list --type disjunction A B C'), printed('A, B oder C'));
  t.like(await imbue('parse -l de --as list A'), { status: 2, out: '' });
});

test('a bad value gives its place and cause', async (t) => {
  for (const [words, text, cause] of [
    ['parse -l de --as duration', '3 Std. 4 Std.', 'column 8: Expected hours only once in "3 Std. 4 Std."'],
    [
      'format -l de --as duration',
      '90m',
      'column 1: Expected a duration in ISO 8601, such as PT1H30M, not "90m"',
    ],
    [
      'format -l de --as relative',
      'soon',
      'column 1: Expected a number and a unit, such as "-3 days", not "soon"',
    ],
    ['format -l de --interval', '1/2/3', 'column 1: Expected two ends with a "/" between them, not "1/2/3"'],
  ]) {
    t.deepEqual(await imbue(words, text), { status: 1, out: '', err: `imbue: ${cause}\n` });
  }
});

test('a flag of another kind, a bad option and a language without data are usage errors', async (t) => {
  for (const [words, cause] of [
    ['format -l de --numeric auto 1', /--numeric applies only with --as relative/],
    ['format -l de --as words --interval 1', /--interval applies only with/],
    ['format -l de --as words --currency EUR 1', /--currency applies only with/],
    ['format -l de --as relative --style digital 1day', /style must be one of long, short, narrow/],
    ['format -l aa --as duration PT1H', /no data for durations in "aa"/],
  ]) {
    const { status, err } = await imbue(words);
    t.is(status, 2);
    t.regex(err, cause);
  }
});
