import { readFileSync } from 'node:fs';
import test from 'ava';
import { imbue, printed, table } from './support.js';

const USAGE_ERRORS: [words: string, message: RegExp][] = [
  ['', /^Usage: imbue/],
  ['covert', /^imbue: unknown command 'covert'\n\(Did you mean convert\?\)/],
  ['format', /missing required argument/],
  ['format -x 1', /unknown option '-x'/],
  ['format -l xx 1', /^imbue: --locale: Unknown locale "xx"/],
  ['format --as time 1', /Allowed choices are number, percent, money, date/],
  ['format --currency EUR 1', /^imbue: --currency applies only with --as money\n$/],
  [
    'format --as date --no-grouping 2031-03-09',
    /--no-grouping applies only with --as number, percent or money/,
  ],
  ['format --as money --time-zone UTC 1', /--time-zone applies only with --as date/],
  ['format -l C --as money 1', /--currency EUR/],
  ['format -l de --as money --currency euro 1', /ISO code/],
  ['format -l de --maximum-fraction-digits 1.5 1', /Expected a whole number/],
  [
    'format -l de --maximum-fraction-digits 101 1',
    /--maximum-fraction-digits must be a whole number from 0 to 100/,
  ],
  [
    'format -l de --minimum-fraction-digits 3 --maximum-fraction-digits 2 1',
    /--minimum-fraction-digits must not exceed --maximum-fraction-digits/,
  ],
  ['parse --maximum-fraction-digits 2 1', /applies only with --as money/],
  ['show de fr', /too many arguments/],
  ['convert --from de', /required option '--to <name>'/],
  ['convert --from= --to C', /--from: Expected a name/],
  ['convert --from de --to C a b', /too many arguments/],
  ['convert --from de --to C --header -1', /Expected a whole number/],
  ['convert --from de --to C --encoding klingon', /^imbue: --encoding: "klingon" is not a known code page/],
  ['convert --from de --to C --to-pattern %F', /--to-pattern applies only with --as date/],
  ['convert --from C --to C --as money', /--currency EUR/],
  ['format --\x1b[2J 1', /unknown option '--<U\+001B>\[2J'/],
];

for (const [words, message] of USAGE_ERRORS) {
  test(`${JSON.stringify(words)} is a usage error`, (t) => {
    const { status, out, err } = imbue(words);
    t.deepEqual([status, out], [2, '']);
    t.regex(err, message);
  });
}

test('a long argument is not repeated in full', (t) => {
  const long = 'x\n'.repeat(5000);
  for (const args of [
    [long],
    ['format', `--${long}`],
    ['format', `--as=${long}`],
    ['convert', '--from=C', '--to=C', long],
  ]) {
    t.regex(imbue('', args).err, /^imbue: .{0,100}….{0,200}\n$/);
  }
});

test('--version is that of the package', (t) => {
  t.deepEqual(imbue('--version'), printed(JSON.parse(readFileSync('package.json', 'utf8')).version));
});

const folded = (text: string) => text.replace(/[\u00a0\u202f]/g, ' ').trimEnd();

test('the examples in the help and the manual print what they show', async (t) => {
  const helps = ['', 'format', 'parse', 'show', 'convert', 'inspect', 'csv'].map((name) =>
    imbue(`${name} --help`),
  );
  for (const { status, out } of helps) t.true(status === 0 && out.includes('\nExamples:\n'));
  const text =
    helps.map(({ out }) => out.replace(/^ +/gm, '')).join('\n') +
    '\n' +
    ['command', 'phrases'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join('\n');
  const examples = [
    ...text.matchAll(/^\$ (?:printf '(.*)' \| )?imbue (.*)\n((?:(?!\$ |```).+\n(?:\n(?=\d+ .*:\n))?)+)/gm),
  ];
  t.true(examples.length >= 20);
  for (const [, input = '', line, shown] of examples) {
    const args = line!.match(/'[^']*'|\S+/g)!.map((word) => word.replaceAll("'", ''));
    const stdin = input.replaceAll('\\n', '\n').replaceAll('%%', '%');
    const { out, err } = /^(csv|inspect|format|parse)/.test(line)
      ? await table(args, stdin)
      : imbue('', args, stdin);
    t.is(folded(out + err), folded(shown), line);
  }
});

test("the locale defaults to the user's", (t) => {
  const { env } = process;
  t.teardown(() => void (process.env = env));
  process.env = { LANG: 'en_US.UTF-8', LC_NUMERIC: 'de_DE.UTF-8' };
  t.deepEqual(imbue('format 1234.5'), printed('1.234,5'));
  t.deepEqual(imbue('parse --as money $1,234.50'), printed('1234.50'));
  t.regex(imbue('show').out, /^Decimal mark +,$/m);
  process.env = { LANG: 'xx_XX' };
  t.regex(imbue('format 1').err, /^imbue: Give --locale, or correct LANG and LC_\*: Unknown locale/);
});

test('show makes invisible characters visible', (t) => {
  t.regex(imbue('show fr-FR').out, /^Money +-1<U\+202F>234<U\+202F>567,89<U\+00A0>€$/m);
  t.regex(imbue('show he').out, /^Minus sign +<U\+200E>-$/m);
  t.regex(imbue('show en-IN').out, /^Grouping +3, then 2 /m);
  t.regex(imbue('show C').out, /^Grouping +none$[^]*^Currency +none$/m);
});
