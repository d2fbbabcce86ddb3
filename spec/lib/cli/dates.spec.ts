import test from 'ava';
import { flagOf } from '../../../lib/cli/flag-names.js';
import { convert, imbue, printed } from './support.js';

const FROM_C = '--as date --from C --to de';

test('format keeps the time as written unless a zone is named', (t) => {
  const value = '2031-07-09T23:40:05.123456-02:00';
  t.deepEqual(imbue(`format -l de --as date --time-style short ${value}`), printed('23:40'));
  t.deepEqual(
    imbue(`format -l C --as date --time-zone Europe/Berlin ${value}`),
    printed('2031-07-10T03:40:05.123456+02:00'),
  );
  t.deepEqual(imbue('format -l fr --as date --pattern %A/%B 2031-03-09'), printed('dimanche/mars'));
});

test('format takes ISO 8601 only, and invents no field', (t) => {
  for (const words of ['03/09/31', '2031-02-30', '--time-style short 2031-03-09', '--date-style long 21:40'])
    t.like(imbue(`format -l de --as date ${words}`), { status: 1, out: '' });
  t.regex(
    imbue('format -l de --as date --time-style long --time-zone Europe/Berlin 2031-03-30T02:30').err,
    /is skipped in Europe\/Berlin: add the offset/,
  );
});

test('a wrong date option is a usage error, even with no input', (t) => {
  const lines = [
    'format -l de --as date --time-zone Mars 2031-03-09',
    'format -l de --as date --pattern %Q 2031-03-09',
    'format -l de --as date --date-style long --year numeric 2031-03-09',
    'parse -l de --as date --pattern %F --date-style long 2031-03-09',
    ...['--from-pattern %Q', '--to-pattern %F%n%T', '--to-pattern=', '--to-pattern %F --time-style long'].map(
      (flags) => `convert ${FROM_C} ${flags}`,
    ),
  ];
  for (const words of lines) t.like(imbue(words), { status: 2, out: '' }, words);
});

test('parse prints the fields that the text holds', (t) => {
  t.deepEqual(
    imbue('parse -l de --as date', ['9.3.31', '9. März 2031, 21:40:05,25 GMT+1', '21:40']),
    printed('2031-03-09', '2031-03-09T21:40:05.250+01:00', '21:40'),
  );
  t.deepEqual(imbue('parse -l de --as date --two-digit-year-start 1900 9.3.31'), printed('1931-03-09'));
  t.deepEqual(imbue('parse -l de --as date --pattern %m/%Y 03/2031'), printed('2031-03'));
  t.deepEqual(imbue('parse -l de --as date --pattern %d.%m. 09.03.'), printed('--03-09'));
  t.regex(imbue('parse -l de --as date 9.3.2031x').err, /^imbue: column 9: /);
});

test('convert reads by the locale, or by the pattern and century given', (t) => {
  t.deepEqual(convert('--as date --from en-US --to C', '1/2/31'), printed('2031-01-02'));
  t.deepEqual(convert('--as date --from en-GB --to C', '1/2/2031'), printed('2031-02-01'));
  t.regex(
    convert('--as date --from en-US --to C', '2031/03/09').err,
    /"2031\/03\/09". For another form, give --from-pattern\n$/,
  );
  t.deepEqual(convert('--as date --from th --to C', '9/3/2574'), printed('2031-03-09'));
  t.deepEqual(
    convert(`${FROM_C} --from-pattern %y%m%d --two-digit-year-start 1900`, '310309'),
    printed('09.03.1931'),
  );
});

test('convert drops a field only for a style or pattern that was chosen', (t) => {
  const { status, out, err } = convert(`${FROM_C} --from-pattern %F%z`, '2031-03-09+0100');
  t.deepEqual([status, out], [1, '']);
  t.regex(err, /^<stdin>:1:1: "09.03.2031" would lose the offset: choose the output with --to-pattern/);
  t.regex(convert('--as date --from C --to th', '1450-03-09').err, /would not read back/);
  t.deepEqual(convert(`${FROM_C} --date-style short`, '1931-03-09T21:40Z'), printed('09.03.31'));
  t.deepEqual(convert(`${FROM_C} --to-pattern %Y`, '1931-03-09'), printed('1931'));
  t.deepEqual(convert('--as date --from C --to C', '21:40:05.500000'), printed('21:40:05.500'));
  t.regex(convert(`${FROM_C} --time-style long`, '21:40').err, /not enough to write an offset \(/);
});

test('dotted digits that may be a date or a time are not guessed at', (t) => {
  const TO_ISO = '--as date --from fi --to C';
  t.regex(convert(TO_ISO, '21.12.26').err, /may be a date or a time: give --from-pattern/);
  t.is(convert(`${TO_ISO} --from-pattern %d.%m.%y`, '21.12.26').out, '2026-12-21\n');
  t.is(convert(TO_ISO, '21.40.26\n21.12\n21.12.2026').out, '21:40:26\n21:12\n2026-12-21\n');
});

test('format with the flags of Intl.DateTimeFormat writes what that does', (t) => {
  const instant = '2031-07-09T21:40:05.250Z';
  for (const options of [
    { weekday: 'long', era: 'short', year: 'numeric', month: 'long', day: '2-digit' },
    { hour: 'numeric', dayPeriod: 'long' },
    { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 2 },
    { hour: 'numeric', minute: 'numeric', hourCycle: 'h23', timeZoneName: 'long' },
    { dateStyle: 'long', calendar: 'buddhist', numberingSystem: 'thai' },
  ] as const) {
    const all = { ...options, timeZone: 'America/New_York' };
    const flags = Object.entries(all).map(([name, value]) => `${flagOf(name)}=${value}`);
    const { out } = imbue(`format -l en-US --as date ${instant}`, flags);
    const expected = new Intl.DateTimeFormat('en-US', all).format(new Date(instant));
    t.is(out.replace(/\s/g, ' '), `${expected} `.replace(/\s/g, ' '));
  }
  t.deepEqual(imbue('format -l en --as date --time-style short --no-hour12 21:40'), printed('21:40'));
  t.regex(imbue('format -l en-GB --as date --time-style short --hour12 21:40').out, /^0?9:40\spm\n$/);
});

test('convert gives each date flag to the side that it concerns', (t) => {
  for (const [words, input, output] of [
    ['--from C --to de --date-style short --full-year', '1965-03-09', '09.03.1965'],
    ['--from C --to de --year numeric --month long', '2031-03-09', 'März 2031'],
    ['--from C --to C --time-zone Asia/Tokyo', '2031-03-09T21:40Z', '2031-03-10T06:40:00+09:00'],
    ['--from C --to ja --calendar japanese', '2031-03-09', '令和13年3月9日'],
    ['--from ja --to C --from-calendar japanese', '令和13年3月9日', '2031-03-09'],
    ['--from de --to C --lenient', '2031/03/09', '2031-03-09'],
    ['--from fi --to C --accept time', '21.12.26', '21:12:26'],
    [
      '--from en --to C --from-time-zone America/Denver',
      '7/9/31, 9:40:05 PM MDT',
      '2031-07-09T21:40:05-06:00',
    ],
  ]) {
    t.deepEqual(convert(`--as date ${words}`, input), printed(output), words);
  }
  t.regex(convert('--as date --from C --to th --no-hour12', '1450-03-09').err, /would not read back/);
});

test('the parts of a date that parse prints are taken back', (t) => {
  t.deepEqual(imbue('format -l de --as date --year numeric --month long 2031-03'), printed('März 2031'));
  const parts = ['2031', '2031-03', '--03-09'];
  t.deepEqual(convert('--as date --from C --to C', parts.join('\n')), printed(...parts));
  t.deepEqual(convert('--as date --from C --to en', parts.join('\n')), printed('2031', 'Mar 2031', 'Mar 9'));
  t.is(convert('--as date --from C --to C', '2031-13').status, 1);
  t.is(convert('--as date --from de --to C', '2031').status, 1);
});

test("a refusal names the command's flags, not the library's options", (t) => {
  const text = '7/9/31, 9:40:05 PM MDT';
  t.regex(imbue('parse -l en --as date', [text]).err, /\. --time-zone says which zone a name means\n$/);
  t.regex(
    convert('--as date --from en --to C', text).err,
    /\. --from-time-zone says which zone a name means\n$/,
  );
  t.regex(convert('--as date --from mt --to C', '3/4/2031').err, /may be .* or .*: give --from-pattern\n$/);
  t.regex(convert('--as date --from ar-SA --to C', '15/9/1445').err, /or --from-calendar, reads/);
  t.regex(imbue('parse -l de-DE --as money 1,500€').err, /; --maximum-fraction-digits 3 takes/);
  t.regex(imbue('parse -l de', ['the dateStyle option']).err, /in "the dateStyle option"\n$/);
});
