// Where libc++ 22 contradicts [format]. The answer must be exactly the standard's.
import { isText, standardText } from './text-model.js';

const textsOf = ({ value }) => [value].flat().map(String);

const isStandardText = (vector, { out }) => isText(vector) && out === standardText(vector);

export const FORMAT_DISPUTES = [
  {
    suite: 'format',
    clause: '[format.string.std], field width: text is measured by the grapheme clusters of UAX #29',
    // libc++ splits a flag or a joined emoji that follows a control character, and a leading CR LF.
    applies: (vector) =>
      textsOf(vector).some((text) =>
        /[\p{Cc}\p{Cf}\p{Zl}](\p{RI}|\p{Emoji_Presentation}\u200d)|\r\n/u.test(text),
      ),
    accepts: isStandardText,
  },
  {
    suite: 'format',
    clause: '[format.string.escaped]: a combining mark after a character that is not escaped stays as it is',
    // libc++ counts a space and the other kind of quote as escaped.
    applies: (vector) => textsOf(vector).some((text) => /[ ']\p{Grapheme_Extend}/u.test(text)),
    accepts: isStandardText,
  },
  {
    suite: 'format',
    clause: '[format.string.std]: the 0 option is valid only for numbers and pointers',
    // libc++ forgets the option when there is an alignment, before it checks it.
    applies: ({ format, type }) => /^(bool|char|string)/.test(type) && /[<>^]0[^bBdoxX]*\}/.test(format),
    accepts: (_vector, { error }) => error === 'FormatError',
  },
];
