// The fast path for dates such as 31.12.2031. It only ever accepts: any other text goes the full way.
import { daysInMonth, floorMod } from '../civil.js';
import type { TimeNode } from '../pattern/node.js';
import { isNumeric } from '../pattern/scanner.js';
import { Field, Kind } from '../pattern/specifiers.js';
import type { DateFields } from './fields.js';
import type { Part } from './forms.js';

/** A number, and the text after it. */
interface Slot {
  readonly field: Field;
  readonly leastDigits: number;
  readonly mostDigits: number;
  readonly then: string;
}

/** Gives the fields of a text in ASCII digits and just the pattern's punctuation, if they are a date or time. */
export type PlainReader = (text: string) => DateFields | undefined;

/** The sets of fields that it reads, by their specifiers in alphabetical order. */
const SHAPES = /^(HMS?)?(Ydm|dmy)?$/;
const ZERO = 0x30;

function slotOf({ specifier, previous, next }: TimeNode): Slot {
  const { field, width } = specifier;
  const mayBeShort =
    (field === Field.month || field === Field.day || field === Field.hour) &&
    !isNumeric(previous) &&
    !isNumeric(next);
  return {
    field,
    leastDigits: mayBeShort ? 1 : width,
    mostDigits: width,
    then: next?.kind === Kind.literal ? next.text : '',
  };
}

/** The reader of a part that is made of plain numbers. */
export function plainReaderOf({ nodes, manner }: Part, window: number): PlainReader | undefined {
  const numbers = nodes.filter(({ isPlainNumber }) => isPlainNumber);
  const isPlain = (node: TimeNode): boolean =>
    node.isPlainNumber ||
    (node.kind === Kind.literal && node.previous?.isPlainNumber === true && !/\p{Nd}/u.test(node.text));
  const shape = numbers
    .map(({ token }) => token.letter)
    .sort()
    .join('');
  if (manner === 'iso' || shape === '' || !SHAPES.test(shape) || !nodes.every(isPlain)) return undefined;
  const slots = numbers.map(slotOf);
  const [hasDate, hasTime, hasSeconds] = [shape.includes('d'), shape.includes('H'), shape.includes('S')];

  return (text) => {
    let [year, month, day, hour, minute, second] = [0, 1, 1, 0, 0, 0];
    let position = 0;
    for (let i = 0; i < slots.length; i++) {
      const { field, leastDigits, mostDigits, then } = slots[i]!;
      const start = position;
      const end = Math.min(start + mostDigits, text.length);
      let value = 0;
      for (; position < end; position++) {
        const digit = text.charCodeAt(position) - ZERO;
        if (digit < 0 || digit > 9) break;
        value = value * 10 + digit;
      }
      if (position - start < leastDigits || position + then.length > text.length) return undefined;
      for (let j = 0; j < then.length; j++)
        if (text.charCodeAt(position++) !== then.charCodeAt(j)) return undefined;

      if (field === Field.day) day = value;
      else if (field === Field.month) month = value;
      else if (field === Field.year) year = value;
      else if (field === Field.yearOfCentury) year = window + floorMod(value - window, 100);
      else if (field === Field.hour) hour = value;
      else if (field === Field.minute) minute = value;
      else second = value;
    }
    if (position < text.length || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
      return undefined;
    if (!hasTime) return { year, month, day };
    if (hour > 23 || minute > 59 || second > 59) return undefined;
    if (hasDate)
      return hasSeconds ? { year, month, day, hour, minute, second } : { year, month, day, hour, minute };
    return hasSeconds ? { hour, minute, second } : { hour, minute };
  };
}
