import test from 'ava';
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
