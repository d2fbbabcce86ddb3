import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { bounded, dateFormat, locale, Messages, moneyFormat, numberFormat, ParseError } from 'imbue-js';
import { createErrorMessage, errorMessage } from 'imbue-js/errors';
import french from 'imbue-js/errors/fr';
import { readTable, TableError } from 'imbue-js/table';
import { ALL_LANGUAGES } from '../../../lib/errors/all-languages.js';
import english from '../../../lib/errors/languages/en.js';
import { REASONS_BY_SENTENCE } from '../../../lib/errors/reasons.js';
import { pathsIn } from '../../../tools/files.js';
import { ROOT } from '../../support/programs.js';

const [de, en, fr, ja, sw] = ['de-DE', 'en-US', 'fr-FR', 'ja-JP', 'sw-KE'].map((tag) => locale(tag));
const worded = (format, text, loc) => errorMessage(format.tryParse(text).error, loc).replace(/\s/g, ' ');
const REASONS = Object.values(REASONS_BY_SENTENCE).flat();

test('a message says what is wrong, with an example in the format that refused', (t) => {
  t.is(worded(moneyFormat(de), '12.50', de), 'Bitte die Trennzeichen prüfen. Beispiel: 1.234,50 €');
  t.is(worded(moneyFormat(de), '5 $', de), 'Bitte einen Betrag in EUR eingeben. Beispiel: 1.234,50 €');
  t.is(worded(moneyFormat(en), '1.234', en), 'Use fewer decimal places (at most 2). Example: $1,234.50');
  t.is(worded(moneyFormat(ja), '1.5', ja), '小数は使用できません。 例: ￥1,235');
  t.is(
    worded(dateFormat(fr), '31/02/2031', fr),
    'Cette date ou cette heure n’existe pas. Exemple : 24 déc. 2031',
  );
  const british = dateFormat(locale('en-GB'), { dateStyle: 'short' });
  t.is(worded(british, '9/3/31', en), 'Write the year in full. Example: 24/12/2031');
});

test('a bound is named, as an amount or as a date', (t) => {
  const price = bounded(moneyFormat(de), { min: 10, max: 5000 });
  t.is(worded(price, '5', de), 'Bitte mindestens 10,00 € eingeben.');
  t.is(worded(price, '5001', en), 'Enter at most 5.000,00 €.');
  const day = bounded(dateFormat(en, { dateStyle: 'short' }), { min: '2031-03-09', max: '2031-03-10' });
  t.is(worded(day, '3/8/2031', en), 'This must not be before 3/9/2031.');
  t.is(worded(day, '3/11/2031', en), 'This must not be after 3/10/2031.');
  t.is(worded(bounded(moneyFormat(locale('da-DK')), { min: 5 }), '1', en), 'Enter at least 5,00 kr.');
});

test('a region takes its language, and the classic locale English', (t) => {
  const error = new ParseError('empty', '', 0);
  const messages = ['de-AT', 'pt-PT', 'zh-CN', 'zh-TW', 'zh-HK', 'C'].map((tag) =>
    errorMessage(error, locale(tag)),
  );
  t.deepEqual(messages, [
    'Bitte einen Wert eingeben.',
    'Insira um valor.',
    '请输入一个值。',
    '請輸入一個值。',
    '請輸入一個值。',
    'Enter a value.',
  ]);
});

test('another language gets a valid example, or the bound', (t) => {
  for (const format of [
    numberFormat(sw),
    moneyFormat(sw),
    dateFormat(sw),
    bounded(numberFormat(sw), { max: 5 }),
  ]) {
    t.true(format.tryParse(worded(format, '?', sw)).ok);
  }
  t.is(worded(bounded(numberFormat(sw), { max: 5 }), '6', sw), '≤ 5');
  t.is(errorMessage(new ParseError('empty', '', 0), sw), 'Enter a value.');
});

test("a schema's issue keeps the example, and JSON gets a plain one", (t) => {
  const [issue] = moneyFormat(de)['~standard'].validate('x').issues;
  t.is(errorMessage(issue, en), 'Enter a number. Example: 1.234,50\u00a0€');
  const sent = (error) => errorMessage(JSON.parse(JSON.stringify(error)), de);
  t.is(sent(issue), 'Bitte eine Zahl eingeben. Beispiel: 1234,5');
  t.is(sent(dateFormat(de).tryParse('').error), 'Bitte einen Wert eingeben. Beispiel: 24.12.2031');
  t.is(sent(new ParseError('too-long', '', 0)), 'Der Text ist zu lang.');
});

test("a table's problems and errors are worded", async (t) => {
  const problems = [];
  for await (const row of (await readTable('a;b\n1;2\n3;4;5\n6;7\n')).rows()) problems.push(...row.problems);
  t.is(errorMessage(problems[0].error, de), 'Die Zeile hat zu viele oder zu wenige Zellen.');
  t.is(errorMessage(new TableError('not-text', ''), de), 'Die Datei lässt sich nicht als Tabelle lesen.');
});

test('an application rewords a reason or a sentence, and adds reasons and languages', (t) => {
  const messages = new Messages({
    catalogs: {
      imbue: {
        de: {
          messages: { 'below-min': 'Ab {expected}', separators: 'So: {example}', iban: 'IBAN: {found}?' },
        },
        sw: { messages: { empty: 'Jaza' } },
      },
    },
  });
  const price = bounded(moneyFormat(de), { min: 10, max: 20 });
  t.deepEqual(
    ['5', '1.2', '30'].map((text) => worded(price, text, de.with(messages))),
    ['Ab 10,00 €', 'So: 10,00 €', 'Bitte höchstens 20,00 € eingeben.'],
  );
  t.is(worded(price, '', sw.with(messages)), 'Jaza');
  const own = new ParseError('too-long', '', 0, false, { reason: 'iban', found: '{max}$&' });
  t.is(errorMessage(own, de.with(messages)), 'IBAN: {max}$&?');
  t.is(errorMessage(own, de), 'Der Text ist zu lang.', 'an unknown reason goes by its code');
});

test('createErrorMessage knows only the languages that it is given', (t) => {
  const message = createErrorMessage([french]);
  const { error } = numberFormat(de).tryParse('');
  t.deepEqual([message(error, de), message(error, en)], ['1.234,5', 'Enter a value. Example: 1.234,5']);
  t.regex(message(error, fr), /^Saisissez une valeur/);
});

test('wrong arguments are named', (t) => {
  t.throws(() => errorMessage(new Error('x'), de), {
    instanceOf: TypeError,
    message: /Expected a ParseError/,
  });
  t.throws(() => errorMessage({ code: 'empty' }, 'de'), { instanceOf: TypeError });
  t.throws(() => createErrorMessage([de]), { instanceOf: TypeError, message: /imbue-js\/errors\/de/ });
});

test('every language is listed, and has every sentence with its placeholders', (t) => {
  const files = readdirSync(join(ROOT, 'lib/errors/languages'));
  t.deepEqual(ALL_LANGUAGES.map(({ tag }) => `${tag}.ts`).sort(), files.sort());
  const shape = ({ sentences }) =>
    Object.entries(sentences).map(([id, text]) => [id, text.match(/\{.*?\}/g)]);
  for (const language of ALL_LANGUAGES) {
    t.deepEqual(shape(language), shape(english), language.tag);
    t.is(errorMessage({ code: 'empty' }, locale(language.tag)), language.sentences.empty);
  }
});

/** The ways in which the source names a reason. */
const NAMED_REASON = /(?:\breason: |\breason = |refuseFor\(|\bconflict\()([^,;\n}]*)/g;
/** These say why a table's line was skipped, which is no error. */
const SKIPPED_LINES = ['title', 'header', 'total', 'rule', 'footer'];

test('no reason that the source names lacks a sentence', (t) => {
  const source = ['facets', 'lib']
    .flatMap((folder) => pathsIn(join(ROOT, folder)))
    .filter((path) => path.endsWith('.ts') && !path.includes('generated'))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const named = [...source.matchAll(NAMED_REASON)].flatMap(
    ([, value]) => value.match(/(?<=(?:^|[^[])')[a-z-]+(?=')/g) ?? [],
  );
  t.true(named.length > 50);
  t.deepEqual(
    [...new Set(named)].filter((reason) => ![...REASONS, ...SKIPPED_LINES].includes(reason)),
    [],
  );
});

test('no reason that a mistyped value gets lacks a sentence', (t) => {
  const formats = [
    numberFormat(de),
    numberFormat(en, { notation: 'compact' }),
    moneyFormat(en),
    dateFormat(en),
    dateFormat(de, { dateStyle: 'full', timeStyle: 'long' }),
  ];
  const reasons = new Set();
  for (const format of formats) {
    const { example } = format.tryParse('').error;
    for (let at = 0; at <= example.length; at++) {
      for (const typo of ['', '0', '99', '.', ',', '-', '(', 'e', 'K', ' ', '٥', '€']) {
        for (const rest of ['', example.slice(at), example.slice(at + 1)]) {
          reasons.add(format.tryParse(example.slice(0, at) + typo + rest).error?.details.reason ?? 'empty');
        }
      }
    }
  }
  t.true(reasons.size > 15);
  t.deepEqual(
    [...reasons].filter((reason) => !REASONS.includes(reason)),
    [],
  );
});

test('a wrong decimal mark is not called a character to remove', (t) => {
  const { tryParse } = numberFormat(locale('fr'));
  t.regex(errorMessage(tryParse('12.50').error, locale('en')), /separators/);
  t.regex(errorMessage(tryParse('12x').error, locale('en')), /extra characters/);
});
