import { ParseError } from 'imbue-js';

/** Asserts that a format reads each text as its value. */
export function reads(t, { parse }, rows) {
  for (const [text, value] of rows) t.deepEqual(parse(text), value, text);
}

/** Asserts that a format refuses each text for this reason, and with these details. */
export function refuses(t, { parse }, rows) {
  for (const [text, reason, more] of rows) {
    const error = t.throws(() => parse(text), { instanceOf: ParseError }, text);
    t.like({ ...error.details, index: error.index, incomplete: error.incomplete }, { reason, ...more }, text);
  }
}

/** A text with plain spaces. */
export const plain = (text) => text.replace(/\s/g, ' ');
