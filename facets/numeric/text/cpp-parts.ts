import { accept, peekCodePoint, TextCursor, unitsOf } from '../../cursor.js';
import type { NumberSymbols } from '../number-symbols.js';
import type { NumberPart } from './parts.js';

/** Labels the pieces of a number as C++ writes it. Only an override asks for them, so they are found afterwards. */
export function cppParts(
  text: string,
  { numerals, brackets, minus, plus, widen }: NumberSymbols,
  isNaN: boolean,
): NumberPart[] {
  const close = brackets && text.startsWith(brackets[0]) ? brackets[1] : '';
  const input = new TextCursor(text.slice(0, text.length - close.length));
  const parts: NumberPart[] = [];
  const take = (type: NumberPart['type'], value: string): boolean =>
    accept(input, value) && parts.push({ type, value }) > 0;
  const takeDigits = (type: NumberPart['type']): boolean => {
    let length = 0;
    for (let code; numerals.digits.valueOf((code = peekCodePoint(input, length))) >= 0;)
      length += unitsOf(code);
    return take(type, text.slice(input.index, input.index + length));
  };

  if (!take('minusSign', brackets?.[0] ?? minus) && !take('plusSign', plus)) take('literal', ' ');
  if (!takeDigits('integer')) take(isNaN ? 'nan' : 'infinity', input.text.slice(input.index));
  while (numerals.grouped && take('group', numerals.separator)) takeDigits('integer');
  if (take('decimal', numerals.point)) takeDigits('fraction');
  if (take('exponentSeparator', widen('e')) || take('exponentSeparator', widen('E'))) {
    if (!take('exponentMinusSign', widen('-'))) take('literal', widen('+'));
    takeDigits('exponentInteger');
  }
  take('literal', input.text.slice(input.index));
  return close ? [...parts, { type: 'minusSign', value: close }] : parts;
}
