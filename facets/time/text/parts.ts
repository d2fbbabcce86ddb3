import type { Moment } from '../moment.js';
import type { TimeNode } from '../pattern/node.js';
import { Field, Kind } from '../pattern/specifiers.js';
import { writeOneNode } from '../pattern/write.js';

/** A labelled piece of a written date, as `Intl.DateTimeFormat`'s `formatToParts` gives them. */
export interface DatePart {
  /** What the piece is. A field that `Intl` lacks, such as a week's number, is `unknown`. */
  readonly type:
    | 'weekday'
    | 'era'
    | 'year'
    | 'month'
    | 'day'
    | 'dayPeriod'
    | 'hour'
    | 'minute'
    | 'second'
    | 'fractionalSecond'
    | 'timeZoneName'
    | 'literal'
    | 'unknown';
  /** Its text. */
  readonly value: string;
}

const TYPES: Partial<Record<keyof typeof Field, DatePart['type']>> = {
  weekday: 'weekday',
  era: 'era',
  calendarEra: 'era',
  year: 'year',
  yearOfCentury: 'year',
  eraYear: 'year',
  month: 'month',
  day: 'day',
  dayPart: 'dayPeriod',
  hour: 'hour',
  hour12: 'hour',
  minute: 'minute',
  second: 'second',
  offset: 'timeZoneName',
  zoneName: 'timeZoneName',
};

/** What `Intl` calls a field. */
export function typeOfField(field: Field): DatePart['type'] | undefined {
  return TYPES[Field[field] as keyof typeof Field];
}

/** What a node's text is. */
export function typeOf({ kind, token, specifier }: TimeNode): DatePart['type'] {
  if (kind === Kind.literal) return token.isEra ? 'era' : 'literal';
  if (kind === Kind.fraction) return 'fractionalSecond';
  if (kind === Kind.zone) return 'timeZoneName';
  return kind === Kind.eraPattern ? 'year' : (typeOfField(specifier.field) ?? 'unknown');
}

/** The parts of a moment's text. Literals run together. */
export function writeParts(nodes: readonly TimeNode[], moment: Moment): DatePart[] {
  const parts: DatePart[] = [];
  const add = (type: DatePart['type'], value: string): void => {
    const before = type === 'literal' && parts.at(-1)?.type === type ? parts.pop()!.value : '';
    if (before + value !== '') parts.push({ type, value: before + value });
  };
  for (const node of nodes) {
    const text = writeOneNode(node, moment);
    const mark = node.showsFraction && moment.decimalMark !== '' ? text.indexOf(moment.decimalMark) : -1;
    add(typeOf(node), mark < 0 ? text : text.slice(0, mark));
    if (mark < 0) continue;
    add('literal', moment.decimalMark);
    add('fractionalSecond', text.slice(mark + moment.decimalMark.length));
  }
  return parts;
}
