import test from 'ava';
import { formatDate, formatMoney, formatNumber, locale, parseDate } from 'imbue-js';
import { loadLocale } from 'imbue-js/load';

const WAYS = {
  'a tag': (tag: string) => locale(tag),
  'an Intl.Locale': (tag: string) => locale(new Intl.Locale(tag)),
  loadLocale: (tag: string) => loadLocale(tag),
  'loadLocale of an Intl.Locale': (tag: string) => loadLocale(new Intl.Locale(tag)),
};

const EVENING = { hour: 21, minute: 40 };
const MARCH_9 = { year: 2031, month: 3, day: 9 };

// Intl's texts, with plain spaces.
const DATES = [
  ['en-US-u-hc-h23', EVENING, { timeStyle: 'short' }, '21:40'],
  ['en-GB-u-hc-h12', EVENING, { hour: 'numeric', minute: '2-digit' }, '9:40 pm'],
  ['en-US-u-hc-h23', EVENING, { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' }, '9:40 PM'],
  ['ja-u-ca-japanese', MARCH_9, { dateStyle: 'long' }, '令和13年3月9日'],
  ['th-u-ca-gregory', MARCH_9, { year: 'numeric', month: 'numeric', day: 'numeric' }, '9/3/2031'],
  ['de-u-nu-deva', MARCH_9, { dateStyle: 'medium' }, '०९.०३.२०३१'],
  ['th-u-ca-buddhist-nu-thai', MARCH_9, { year: 'numeric', month: 'numeric', day: 'numeric' }, '๙/๓/๒๕๗๔'],
] as const;

for (const [way, get] of Object.entries(WAYS)) {
  test(`hc, ca and nu reach dates from ${way}`, async (t) => {
    for (const [tag, value, options, text] of DATES) {
      t.is(formatDate(value, await get(tag), options).replace(/\s/g, ' '), text, tag);
      t.deepEqual(parseDate(text, await get(tag), options), value, tag);
    }
  });

  test(`nu and cu reach numbers and money from ${way}`, async (t) => {
    t.is(formatNumber(1234.5, await get('en-u-nu-deva')), '१,२३४.५');
    t.is(formatMoney(5, await get('en-u-cu-jpy-nu-deva')), '¥५');
  });

  test(`a value that cannot be honoured is refused from ${way}`, async (t) => {
    for (const tag of ['en-u-hc-h99', 'he-u-ca-hebrew', 'en-u-nu-roman']) {
      await t.throwsAsync(async () => get(tag), { name: 'LocaleError', code: 'unsupported' }, tag);
    }
  });
}
