// Where libc++ 22 contradicts [format]. The answer may differ from its own only in the disputed respect.
const textsOf = ({ value }) => [value].flat().map(String);

/** Whether two outputs agree but for padding, and for where a precision cuts them. */
function agreeButForWidth(format, expected, actual) {
  if (expected === undefined || actual === undefined) return false;
  const fills = [' ', ...[...format.matchAll(/([^{}])[<>^]/gu)].map(([, fill]) => fill)];
  const [a, b] = [expected, actual].map((text) => [...text].filter((c) => !fills.includes(c)).join(''));
  if (!/\.\d/.test(format)) return a === b;
  const [shorter, longer] = [a, b]
    .map((text) => text.replace(/[}.]$/, ''))
    .sort((x, y) => x.length - y.length);
  return longer.startsWith(shorter);
}

export const FORMAT_DISPUTES = [
  {
    suite: 'format',
    clause: '[format.string.std], field width: text is measured by the grapheme clusters of UAX #29',
    // libc++ splits a flag or a joined emoji that follows a control character, and a leading CR LF.
    applies: (vector) =>
      textsOf(vector).some((text) =>
        /[\p{Cc}\p{Cf}\p{Zl}](\p{RI}|\p{Emoji_Presentation}\u200d)|\r\n/u.test(text),
      ),
    accepts: ({ format, expect }, { out }) => agreeButForWidth(format, expect.out, out),
  },
  {
    suite: 'format',
    clause: '[format.string.escaped]: a combining mark after a character that is not escaped stays as it is',
    // libc++ counts a space and the other kind of quote as escaped.
    applies: (vector) => textsOf(vector).some((text) => /[ ']\p{Grapheme_Extend}/u.test(text)),
    accepts: ({ format, expect }, { out }) => {
      const unescaped = expect.out?.replace(/(?<=[ '])(\\u\{301\})+/g, (run) =>
        '\u0301'.repeat(run.length / 7),
      );
      return agreeButForWidth(format, unescaped, out);
    },
  },
  {
    suite: 'format',
    clause: '[format.string.std]: the 0 option is valid only for numbers and pointers',
    // libc++ forgets the option when there is an alignment, before it checks it.
    applies: ({ format, type }) => /^(bool|char|string)/.test(type) && /[<>^]0[^bBdoxX]*\}/.test(format),
    accepts: (_vector, { error }) => error === 'FormatError',
  },
];
