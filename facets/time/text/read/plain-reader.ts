// The fast path for dates such as 31.12.2031. It only ever accepts: any other text goes the full way.
import { TextCursor } from '../../../cursor.js';
import { daysInMonth, floorMod } from '../../civil.js';
import type { TimeNode } from '../../pattern/node.js';
import { isNumeric } from '../../pattern/scanner.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import type { DateFields } from '../fields.js';
import type { Alternative } from './grammar/forms.js';
import { spellingsOf } from './spellings.js';

/** A number or a month's name, and the text after it. */
interface Slot {
  readonly field: Field;
  readonly leastDigits: number;
  readonly mostDigits: number;
  readonly names: readonly string[] | undefined;
  readonly then: string;
}

/** Gives the fields of a text in ASCII digits and just the pattern's punctuation, if they are a date or time. */
export type PlainReader = (text: string) => DateFields | undefined;

/** The sets of fields that it reads, by their specifiers in alphabetical order. */
const SHAPES = /^(HMS?)?(Ydm|dmy)?$/;
const ZERO = 0x30;

function textAfter({ next }: TimeNode): string {
  return next?.kind === Kind.literal ? next.text : '';
}

function slotOf(node: TimeNode): Slot {
  const {
    specifier: { field, width },
    previous,
    next,
    names,
  } = node;
  const mayBeShort =
    (field === Field.month || field === Field.day || field === Field.hour) &&
    !isNumeric(previous) &&
    !isNumeric(next);
  return {
    field,
    leastDigits: mayBeShort ? 1 : width,
    mostDigits: width,
    names: names?.written,
    then: textAfter(node),
  };
}

/** Whether a node is a month's name that the full reader would end just where it is written to end. */
function isPlainName(node: TimeNode): boolean {
  const { kind, specifier, names, calendar, previous } = node;
  const then = textAfter(node);
  if (
    kind !== Kind.name ||
    specifier.field !== Field.month ||
    calendar ||
    isNumeric(previous) ||
    !/^[ /-]/.test(then)
  )
    return false;
  return names!.written.every((name, i) => {
    const { value, end, isOpen } = spellingsOf(names!, Field.month).match(new TextCursor(name + then), 0);
    return value === i + 1 && end === name.length && !isOpen;
  });
}

/** The index of the name that stands at a position with `then` after it, or -1. */
function nameAt(text: string, position: number, names: readonly string[], then: string): number {
  const initial = text.charCodeAt(position);
  for (let i = 0; i < names.length; i++) {
    const name = names[i]!;
    if (
      name.charCodeAt(0) === initial &&
      text.startsWith(name, position) &&
      text.startsWith(then, position + name.length)
    )
      return i;
  }
  return -1;
}

/** The reader of a pattern that is made of plain numbers. A caller's pattern may have a month's name too. */
export function plainReaderOf({ nodes, strictness }: Alternative, window: number): PlainReader | undefined {
  const fields = nodes.filter(
    (node) => node.isPlainNumber || (strictness === 'pattern' && isPlainName(node)),
  );
  const isPlain = (node: TimeNode): boolean =>
    fields.includes(node.kind === Kind.literal && !/\p{Nd}/u.test(node.text) ? node.previous! : node);
  const shape = fields
    .map(({ token, names }) => (names ? 'm' : token.letter))
    .sort()
    .join('');
  if (strictness === 'iso' || shape === '' || !SHAPES.test(shape) || !nodes.every(isPlain)) return undefined;
  const slots = fields.map(slotOf);
  const [hasDate, hasTime, hasSeconds] = [shape.includes('d'), shape.includes('H'), shape.includes('S')];

  return (text) => {
    let [year, month, day, hour, minute, second] = [0, 1, 1, 0, 0, 0];
    let position = 0;
    for (let i = 0; i < slots.length; i++) {
      const { field, leastDigits, mostDigits, names, then } = slots[i]!;
      if (names) {
        month = nameAt(text, position, names, then) + 1;
        if (month === 0) return undefined;
        position += names[month - 1]!.length + then.length;
        continue;
      }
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
