import test from 'ava';
import { dateFormat, locale, parseDate } from 'imbue-js';

export const MARCH_9 = { year: 2031, month: 3, day: 9 };

export const parse = (name, text, options?) => parseDate(text, locale(name), options);

/** Rows of a locale, a text, its fields and options. */
export function accepts(title, rows, common = {}) {
  test(title, (t) => {
    for (const [name, text, fields = MARCH_9, options] of rows) {
      const { value, error } = dateFormat(locale(name), { ...common, ...options }).tryParse(text);
      t.deepEqual(value ?? error.message, fields, `${name} ${text}`);
    }
  });
}

/** Rows of a locale, a text, some of the error's details and options. */
export function refusesFor(title, rows, common = {}) {
  test(title, (t) => {
    for (const [name, text, details, options] of rows) {
      const { value, error } = dateFormat(locale(name), { ...common, ...options }).tryParse(text);
      t.is(value, undefined, `${name} ${text}`);
      if (details) t.like(error?.details, details, `${name} ${text}`);
    }
  });
}
