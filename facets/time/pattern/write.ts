// Writes a moment by a compiled pattern.
import { countCodePoints } from '../../support/text.js';
import { findEra, yearInEra } from '../eras.js';
import { Has, Moment } from '../moment.js';
import type { TimeNode } from './node.js';
import { Kind } from './specifiers.js';

const TABLE_SIZE = 200;
const NOT_TABLED = -1;

function pad2(value: number): string {
  return `${value}`.padStart(2, '0');
}

/** The text of a moment. It must have the parts that the pattern needs. */
export function writeTime(nodes: readonly TimeNode[], moment: Moment): string {
  let text = '';
  let inCalendar: Moment | undefined;
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!;
    let source = moment;
    if (node.calendar) {
      inCalendar ??= countedFor(node, moment);
      source = inCalendar;
    }
    const key = tableKey(node, source);
    if (key === NOT_TABLED) text += writeNode(node, source);
    else {
      // The literal after a field is kept with it, which halves the strings to join.
      const literal = node.next?.kind === Kind.literal ? nodes[++i] : undefined;
      text += node.texts[key] ?? tabulate(node, key, source, literal);
    }
  }
  return text;
}

function tabulate(node: TimeNode, key: number, moment: Moment, literal: TimeNode | undefined): string {
  node.texts[key] = writeNode(node, moment) + (literal ? writeNode(literal, moment) : '');
  return node.texts[key];
}

/** The text of one node. */
export function writeOneNode(node: TimeNode, moment: Moment): string {
  return writeNode(node, countedFor(node, moment));
}

/** The moment as a node's calendar counts it. */
function countedFor({ calendar }: TimeNode, moment: Moment): Moment {
  if (!calendar) return moment;
  const { era, year, month, day } = calendar.fromCivil(moment);
  const counted = new Moment();
  counted.era = era;
  counted.year = year;
  counted.month = month;
  counted.day = day;
  return counted;
}

/** The small number that alone decides a node's text, if there is one. */
function tableKey({ value, firstTabled, showsFraction }: TimeNode, moment: Moment): number {
  if (firstTabled === undefined || (showsFraction && moment.fraction !== '')) return NOT_TABLED;
  const key = value(moment) - firstTabled;
  return key >= 0 && key < TABLE_SIZE ? key : NOT_TABLED;
}

function writeNode(node: TimeNode, moment: Moment): string {
  const text = node.kind === Kind.literal ? node.text : writeField(node, moment);
  return node.casing === undefined && node.token.width === 0 ? text : applyFlags(node, text);
}

function writeField(node: TimeNode, moment: Moment): string {
  const { specifier } = node;
  switch (node.kind) {
    case Kind.number: {
      const text = writeNumber(node, specifier.value(moment));
      if (!node.showsFraction || moment.decimalMark === '' || moment.fraction === '') return text;
      return text + moment.decimalMark + localize(node, moment.fraction);
    }
    case Kind.name:
      return node.names!.written[specifier.value(moment)] ?? '?';
    case Kind.alias:
    case Kind.localePattern:
      return writeTime(node.children[0]!, moment);
    case Kind.fraction: {
      const count = node.token.width || node.digitCount;
      return localize(node, moment.fraction.padEnd(count, '0').slice(0, count));
    }
    case Kind.offset:
      return moment.has & Has.offset ? writeOffset(moment.offset, specifier.text, false) : '';
    case Kind.zone:
      return moment.zone || (moment.has & Has.zone ? writeGmtOffset(node, moment) : '');
    case Kind.gmtOffset:
      return moment.zone === 'UTC' ? moment.zone : writeGmtOffset(node, moment);
    case Kind.eraName:
    case Kind.eraYear:
    case Kind.eraPattern:
      return writeEra(node, moment);
    case Kind.count:
      return moment.count;
    case Kind.unit:
      return moment.unit;
    default:
      return node.text;
  }
}

function localize(node: TimeNode, text: string): string {
  return node.localDigits ? node.digits!.localize(text) : text;
}

function writeNumber(node: TimeNode, value: number): string {
  const { pad, names } = node;
  const count = Math.max(node.digitCount, node.token.width);
  if (names && value >= 0 && value < names.written.length) return names.written[value]!;
  const text = `${value}`;
  if (pad === '' || (text.length >= count && value >= 0)) return localize(node, text);
  if (pad === ' ' || value >= 0) return localize(node, text.padStart(count, pad));
  // A width includes the sign; a number of digits does not.
  const digits = Math.max(node.digitCount, node.token.width - 1);
  return localize(node, `-${text.slice(1).padStart(digits, pad)}`);
}

/** `+hhmm` or `+hh:mm`. Only the `exact` form has the seconds of an old local mean time. */
export function writeOffset(offset: number, separator: string, exact: boolean): string {
  const size = Math.abs(offset);
  const seconds = exact && size % 60 !== 0 ? separator + pad2(size % 60) : '';
  const minutes = Math.floor(size / 60);
  return `${offset < 0 ? '-' : '+'}${pad2(Math.floor(minutes / 60))}${separator}${pad2(minutes % 60)}${seconds}`;
}

function writeGmtOffset(node: TimeNode, { offset }: Moment): string {
  const long = writeOffset(offset, ':', true);
  const amount = node.specifier.text === ':' ? long : long.replace(/(?<=^.)0|:00$/g, '');
  return node.text.replace('{0}', () => localize(node, amount));
}

function writeEra(node: TimeNode, moment: Moment): string {
  const index = findEra(node.eras, moment);
  const era = node.eras[index];
  if (!era || node.kind === Kind.eraPattern) return writeTime(node.children[index + 1]!, moment);
  return node.kind === Kind.eraName ? era.name : writeNumber(node, yearInEra(era, moment.year));
}

function applyFlags({ casing, token, pad }: TimeNode, text: string): string {
  const cased = casing === 'upper' ? text.toUpperCase() : casing === 'lower' ? text.toLowerCase() : text;
  const fill = pad === '0' && token.flags.includes('0') ? '0' : ' ';
  return fill.repeat(Math.max(0, token.width - countCodePoints(cased))) + cased;
}
