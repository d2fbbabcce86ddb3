import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { formatMoney, formatNumber, Locale, LocaleError, localeFromPosix, moneyFormat } from 'imbue-js';
import { internal, setfill, setw } from 'imbue-js';
import { OStringStream, parseNumber, putMoney, showbase } from 'imbue-js';
import { put } from '../facets/numeric/support.js';

const SAMPLES = new URL('../conformance/posix/', import.meta.url);
const sample = (file: string): Locale => localeFromPosix(readFileSync(new URL(file, SAMPLES), 'utf8'));

test('a definition serves the everyday API', (t) => {
  t.is(formatNumber(-1234567.5, sample('de_DE.txt')), '-1.234.567,5');
  t.is(formatMoney(-1234.5, sample('de_DE.txt')), '-1.234,50 €');
  t.is(formatMoney(1234.5, sample('en_US.txt'), { currency: 'JPY' }), 'JPY 1,235');
  for (const loc of readdirSync(SAMPLES).map(sample)) {
    t.is(parseNumber(formatNumber(-1234567.5, loc), loc), -1234567.5);
    const money = moneyFormat(loc);
    t.is(Number(money.parseExact(money.format(-1234567))), -1234567);
    t.is(loc.name(), '*');
  }
});

test('every placement of sign, symbol and space is that of C’s localeconv', (t) => {
  // By cs_precedes, then sign_posn, then sep_by_space.
  const expected = [
    [
      '(1.25$)|(1.25 $)|(1.25$)',
      '+1.25$|+1.25 $|+ 1.25$',
      '1.25$+|1.25 $+|1.25$ +',
      '1.25+$|1.25 +$|1.25+ $',
      '1.25$+|1.25 $+|1.25$ +',
    ],
    [
      '($1.25)|($ 1.25)|($1.25)',
      '+$1.25|+$ 1.25|+ $1.25',
      '$1.25+|$ 1.25+|$1.25 +',
      '+$1.25|+$ 1.25|+ $1.25',
      '$+1.25|$+ 1.25|$ +1.25',
    ],
  ];
  const written = (precedes: number, position: number, space: number): string => {
    const loc = localeFromPosix(
      `currency_symbol="$"\npositive_sign="+"\nfrac_digits=2\n` +
        `p_cs_precedes=${precedes}\np_sign_posn=${position}\np_sep_by_space=${space}`,
    );
    return put(loc, showbase, putMoney(125));
  };
  expected.forEach((row, precedes) =>
    row.forEach((texts, position) =>
      t.is([0, 1, 2].map((space) => written(precedes, position, space)).join('|'), texts),
    ),
  );
});

test('what is left out or not available is classic', (t) => {
  const loc = localeFromPosix(
    'LC_NUMERIC\r\n# note\r\ndecimal_point=","\r\nthousands_sep=""\r\ngrouping=3\r\nfrac_digits=-1',
  );
  t.is(put(loc, 1234.5, ' ', putMoney(-1234)), '1234,5 -1234');
  t.is(put(localeFromPosix('decimal_point="."\nthousands_sep=","\ngrouping=3;-1'), 1234567), '1234,567');
});

test('a malformed definition is explained', (t) => {
  for (const [text, message] of [
    ['', /^Expected the output of/],
    ['__proto__="x"\nconstructor=1', /^Expected the output of/],
    ['decimal_point="."\ncopy "de_DE"', /^Line 2 is not name=value/],
    ['decimal_point=",', /decimal_point has no closing quote/],
    ['currency_symbol="\ufffd"', /wrong encoding/],
    ['decimal_point="."\nthousands_sep=","\ngrouping=3;x', /grouping needs small whole numbers/],
    ['currency_symbol="$"\np_sign_posn=5', /p_sign_posn is more than 4/],
    ['#'.repeat(2e7), /at most 1000000 characters/],
  ] as const) {
    t.throws(() => localeFromPosix(text), { instanceOf: LocaleError, code: 'bad-data', message });
  }
  t.throws(() => localeFromPosix(Buffer.from('') as never), { instanceOf: TypeError });
});

// As libstdc++ 12 and libc++ 22 write in en_IN, en_HK and ko_KR.
test('the space of an international symbol stays where the definition asks for no other', (t) => {
  const written = (signPosition) => {
    const out = new OStringStream();
    const lines = [
      'decimal_point="."',
      'int_curr_symbol="INR "',
      'negative_sign="-"',
      'int_n_cs_precedes=1',
      'int_n_sep_by_space=0',
    ];
    out.imbue(localeFromPosix([...lines, `int_n_sign_posn=${signPosition}`].join('\n')));
    return out.insert(putMoney(-5, true), ' ', showbase, putMoney(-5, true)).str();
  };
  t.deepEqual([1, 0, 4].map(written), ['-5 -INR 5', '(5) (INR 5)', '-5 INR -5']);
});

test('internal padding stands where libc++ puts it', (t) => {
  const written = (precedes: number, position: number, space: number): string => {
    const settings = { cs_precedes: precedes, sign_posn: position, sep_by_space: space };
    const lines = Object.entries(settings).flatMap(([name, value]) => [
      `p_${name}=${value}`,
      `n_${name}=${value}`,
    ]);
    const loc = localeFromPosix(['currency_symbol="$"', 'negative_sign="-"', ...lines].join('\n'));
    const field = [showbase, internal, setfill('*'), setw(5), putMoney(-1)];
    return put(loc, ...field);
  };
  const unspaced = (precedes: number) => [0, 1, 2, 3, 4].map((position) => written(precedes, position, 0));
  t.deepEqual(unspaced(1), ['($*1)', '-$**1', '$**1-', '-$**1', '$-**1']);
  t.deepEqual(unspaced(0), ['(1*$)', '-1**$', '1**$-', '1**-$', '1**$-']);
  t.deepEqual([written(0, 1, 1), written(1, 1, 1), written(1, 4, 2)], ['-1* $', '-$ *1', '$ *-1']);
  t.is(put(localeFromPosix('currency_symbol=""'), internal, setfill('*'), setw(4), putMoney(-1)), '-**1');
  const dollars = [showbase, internal, setfill('*'), setw(16), putMoney(123456, true)];
  t.is(put(sample('en_US.txt'), ...dollars), 'USD ****1,234.56');
});
