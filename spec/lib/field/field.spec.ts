// The editing and reading behind bindField, without a browser. spec/browser has the rest.
import test from 'ava';
import Big from 'big.js';
import fc from 'fast-check';
import { locale, moneyFormat, numberFormat, NumPunct, NumText } from 'imbue-js';
import { applyEdit, formattedDraft, plainDraft, regroup, spellingOf } from '../../../lib/field/draft.js';
import { History } from '../../../lib/field/history.js';
import { check } from '../../support/property.js';
import { blurred, moved, ruleOf, verdicts } from './helpers.js';

const [de, en] = [locale('de-DE'), locale('en-US')];
const LOCALES = ['de-DE', 'en-IN', 'ar-EG', 'fr-FR', 'de-CH', 'es-ES', 'sv-SE', 'ff-Adlm'].map((tag) =>
  locale(tag),
);
const AMOUNTS = LOCALES.flatMap((loc) => [
  numberFormat(loc),
  numberFormat(loc, { lenient: true }),
  numberFormat(loc, { style: 'percent' }),
  numberFormat(loc, { notation: 'compact' }),
  numberFormat(loc, { signDisplay: 'never', maximumSignificantDigits: 2 }),
  moneyFormat(loc, { currency: 'EUR', maximumFractionDigits: 0 }),
]).map((format) => ({ format, rule: ruleOf(format), spelling: spellingOf(ruleOf(format)) }));

const press = (spelling, draft, edit) => regroup(applyEdit(draft, edit, spelling), spelling, edit.forward);

/** Types at the end of an empty field. */
function typed(format, keys) {
  const spelling = spellingOf(ruleOf(format));
  const append = (draft, inserted) =>
    press(spelling, draft, { start: draft.caret, end: draft.caret, inserted });
  return [...keys].reduce(append, plainDraft('')).text;
}

test('digits are grouped as the locale groups them', (t) => {
  t.is(typed(numberFormat(de), '-1234567,8901'), '-1.234.567,8901');
  t.is(typed(numberFormat(de), '1234,'), '1.234,');
  t.is(typed(moneyFormat(locale('en-IN')), '₹12345678'), '₹1,23,45,678');
  t.is(typed(numberFormat(locale('ar-EG')), '١٢٣٤٥'), '١٢٬٣٤٥');
  t.is(typed(numberFormat(locale('es')), '1234'), '1234');
  t.is(typed(numberFormat(locale('es')), '12345'), '12.345');
  t.is(typed(numberFormat(en, { style: 'percent' }), '1234%'), '1,234%');
  t.is(typed(numberFormat(en, { useGrouping: false }), '12345'), '12345');
});

test('a separator that the user types is never moved or dropped', (t) => {
  for (const keys of ['12.50', '1.2345', '1234.500', '1.234.567.890', '0012345', ',12345', '2031-03-09']) {
    t.is(typed(numberFormat(de), keys), keys);
  }
  t.is(typed(numberFormat(de, { lenient: true }), '1234.500'), '1234.500');
  t.is(typed(numberFormat(de), '1.234.5678'), '12.345.678', 'two separators can only be groups');
});

test('an edit inside a pasted text regroups it only if its separators can only be groups', (t) => {
  const spelling = spellingOf(ruleOf(numberFormat(de)));
  const edited = (text) => press(spelling, plainDraft(text), { start: 3, end: 3, inserted: '9' }).text;
  t.deepEqual(['1.234,5', '1.234', '1.23,5'].map(edited), ['12.934,5', '1.2934', '1.293,5']);
});

test('after any edits, the text and the caret are those of a field that does not group', (t) => {
  const keys = fc.oneof(
    { weight: 4, arbitrary: fc.stringMatching(/^\d{1,4}$/) },
    {
      weight: 2,
      arbitrary: fc.constantFrom('', '.', ',', '-', ' ', '٫', '٬', '١٢', '．', '’', '.500', '1,234'),
    },
  );
  const steps = fc.array(
    fc.record({ at: fc.nat(), length: fc.nat(2), inserted: keys, forward: fc.boolean() }),
  );
  let grouped = 0;
  const property = fc.property(fc.constantFrom(...AMOUNTS), steps, ({ spelling }, edits) => {
    let draft = plainDraft('');
    for (const { at, length, inserted, forward } of edits) {
      const start = at % (draft.text.length + 1);
      const end = Math.min(start + length, draft.text.length);
      const without = (from, to, text = draft.text) =>
        text
          .split('')
          .filter((_, i) => i >= from && i < to && !draft.separators.includes(i))
          .join('');
      const head = without(0, start) + inserted;
      const bare = head + without(end, Infinity);
      const hasProvenGroups =
        draft.separators.length === 0 &&
        draft.text.includes(spelling.separator) &&
        spelling.meaning(draft.text);
      draft = press(spelling, draft, { start, end, inserted, forward });
      if (hasProvenGroups) continue;
      if (draft.separators.length > 0) grouped++;
      if (without(0, Infinity) !== bare || without(0, draft.caret) !== head) return false;
      if (spelling.meaning(draft.text) !== spelling.meaning(bare)) return false;
    }
    return true;
  });
  check(property, 400);
  t.true(grouped > 100);
});

const DECIMALS = fc.stringMatching(/^-?[1-9]\d{0,11}(\.\d[1-9])?$/);

test('a value is shown exactly, whatever the format would round', (t) => {
  const property = fc.property(fc.constantFrom(...AMOUNTS), DECIMALS, ({ format, rule }, decimal) => {
    const { value } = format.tryParse(rule.textFor(decimal));
    t.is(typeof value === 'number' ? value : Number(value.minorUnits) / 100, Number(decimal));
  });
  check(property);
});

test('deleting a separator of a formatted text keeps its value', (t) => {
  const property = fc.property(fc.constantFrom(...AMOUNTS), DECIMALS, ({ rule, spelling }, decimal) => {
    const draft = formattedDraft(rule.textFor(decimal), spelling);
    for (const start of draft.separators) {
      t.is(spelling.meaning(press(spelling, draft, { start, end: start + 1, inserted: '' }).text), decimal);
    }
  });
  check(property, 100);
});

test('formatting prefers the format, and adds what it would lose', (t) => {
  t.is(blurred(numberFormat(en, { notation: 'compact' }), '1200000'), '1.2M');
  t.is(blurred(numberFormat(en, { notation: 'compact' }), '1234567'), '1,234,567');
  t.is(blurred(numberFormat(en, { style: 'percent' }), '12.375'), '12.375%');
  t.is(blurred(numberFormat(en), '0.12345678901234567890123'), '0.12345678901234567890123');
  t.is(blurred(numberFormat(en), '1e-200'), undefined);
  t.is(blurred(numberFormat(en, { signDisplay: 'never' }), '-5'), '-5');
  t.is(blurred(moneyFormat(en, { roundingIncrement: 5 }), '1.02'), '$1.02');
  t.is(blurred(moneyFormat(en, { maximumFractionDigits: 0 }), '12.5'), '$12.50');
});

test('a value that the field cannot hold is an error', (t) => {
  const euros = ruleOf(moneyFormat(de));
  t.throws(() => euros.textFor(1.005), {
    instanceOf: RangeError,
    message: 'The field cannot hold 1.005 without changing it',
  });
  t.throws(() => euros.textFor({ minorUnits: 5n, currency: 'USD', fractionDigits: 2 }), {
    instanceOf: RangeError,
    message: /EUR.*USD/,
  });
  t.throws(() => ruleOf(numberFormat(de)).textFor(NaN), { instanceOf: RangeError });
});

test('bounds compare exactly, and include themselves', (t) => {
  const edges = ['below-min', 'ok', 'ok', 'above-max'];
  const near = ['-0.30000000000000000001', '-0.3', '0.1', '0.10000000000000000001'];
  t.deepEqual(verdicts(numberFormat(en), { min: -0.3, max: 0.1 }, near), edges);
  const huge = ['0', '0.01', '90071992547409930', '90071992547409930.01'];
  t.deepEqual(verdicts(moneyFormat(en), { min: '0.001', max: 90071992547409930n }, huge), edges);
  t.deepEqual(
    verdicts(numberFormat(en, { style: 'percent' }), { min: 0, max: 1 }, ['-1', '-0', '100', '101']),
    edges,
  );
  t.deepEqual(verdicts(numberFormat(en), { min: -Infinity, max: Infinity }, ['5']), ['ok']);
});

test('a value out of bounds is incomplete if more digits could mend it', (t) => {
  const rule = ruleOf(numberFormat(de));
  const errorOf = (options, text) => rule.within(options).check(text).error;
  t.like(errorOf({ min: 1000 }, '5'), {
    code: 'out-of-range',
    incomplete: true,
    message: 'Expected a value that is not below 1.000',
    details: { expected: '1.000' },
  });
  t.true(errorOf({ max: -10 }, '-5').incomplete);
  t.false(errorOf({ max: 10 }, '50').incomplete);
  t.false(errorOf({ min: 0 }, '-5').incomplete);
});

test('bounds that make no sense are refused', (t) => {
  t.throws(() => ruleOf(numberFormat(de)).within({ min: 2, max: 1 }).requireSatisfiable(), {
    instanceOf: RangeError,
    message: /min must not be above/,
  });
  t.throws(() => ruleOf(numberFormat(de)).within({ min: '1,5' }).requireSatisfiable(), {
    instanceOf: RangeError,
  });
});

test('a text keeps its value from one format to the next', (t) => {
  t.is(moved('1.234', numberFormat(de), numberFormat(en)), '1,234');
  t.is(moved('12x', numberFormat(de), numberFormat(en)), '12x');
  t.is(moved('5,00 €', moneyFormat(de), moneyFormat(en)), '5,00 €', 'euros do not become dollars');
  const [fine, coarse] = [moneyFormat(de, { currencyDigits: 3 }), moneyFormat(en, { currency: 'EUR' })];
  t.is(moved('1,759', fine, coarse), undefined, 'it would be 1759 there');
});

test('a field follows custom facets', (t) => {
  t.is(typed(numberFormat(de.with(NumPunct.from(de, { thousandsSep: "'" }))), '12345,6'), "12'345,6");
  class Dozen extends NumText {
    doFormat(value, style) {
      return value === 12 ? 'Dutzend' : super.doFormat(value, style);
    }
    doParse(text, style) {
      return text === 'Dutzend' ? { ok: true, value: '12' } : super.doParse(text, style);
    }
  }
  const dozens = numberFormat(de.with(new Dozen()));
  t.deepEqual([blurred(dozens, '12'), typed(dozens, '12345')], ['Dutzend', '12.345']);
  class Plain extends NumText {
    doFormat(value) {
      return `${value}`;
    }
  }
  t.is(spellingOf(ruleOf(numberFormat(de.with(new Plain())))), undefined, 'its marks are unknown');
});

test("a field takes a decimal library's values", (t) => {
  t.is(ruleOf(numberFormat(de)).textFor(new Big('1e-9')), '0,000000001');
});

test('a huge paste is left as it is', (t) => {
  const inserted = `${'1'.repeat(20_000)},5`;
  t.is(
    press(spellingOf(ruleOf(numberFormat(de))), plainDraft(''), { start: 0, end: 0, inserted }).text,
    inserted,
  );
});

test('the history keeps a hundred steps', (t) => {
  const history = new History(plainDraft(''));
  for (let step = 1; step <= 150; step++) history.push(plainDraft(`${step}`));
  while (history.step('undo'));
  t.is(history.present.text, '50');
  history.push(plainDraft('other'));
  t.false(history.step('redo'));
});
