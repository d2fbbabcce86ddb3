import { ParseError } from 'imbue-js';

/** A user's own format, in which 12 is `#12`. */
export const tickets = {
  format: (value) => `#${value}`,
  tryParse: (text) =>
    /^#?\d+$/.test(text)
      ? { ok: true, value: Number(text.replace('#', '')) }
      : { ok: false, error: new ParseError('unexpected-character', 'No ticket', 0) },
};
