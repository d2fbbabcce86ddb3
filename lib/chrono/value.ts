import { padField } from '../../facets/pad.js';
import type { Moment } from '../../facets/time/moment.js';
import type { Formatter } from '../format/protocol.js';
import type { OStream } from '../stream/ostream.js';
import { output } from '../stream/output.js';
import { chronoFormatter } from './text/formatter.js';
import { plainStyle, styleOf } from './text/style.js';
import type { TextStyle } from './text/style.js';

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Gives a value its form in JSON and in logs. */
export abstract class Loggable {
  /** Its text in JSON. */
  abstract toJSON(): string;

  /** The name of its class. Jest's `toEqual` tells classes apart by nothing else. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Its form in Node's console, such as `Duration 42ms`. @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]} ${this.toJSON()}`;
  }
}

/** What durations, time points, calendar values and zoned times have in common. All are immutable. */
export abstract class ChronoValue extends Loggable {
  /** How `format` writes it. */
  get formatter(): Formatter<ChronoValue> {
    return chronoFormatter;
  }

  /** `operator<<`: writes its default form in the stream's locale, padded to the stream's width. */
  insertInto(out: OStream): void {
    insertText(out, (style) => this.toText(style));
  }

  /** Its default form in the classic locale, such as `42ms` or `2016-05-29`. */
  override toString(): string {
    return this.toText(plainStyle());
  }

  /** Its text in JSON and in logs, which is its default form unless that would lose something. */
  toJSON(): string {
    return this.toString();
  }

  /** Converts only to a string, so that `a < b` and `a + b` cannot silently work on text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new TypeError('A chrono value has no operators: use plus, minus, equals or compare');
  }

  /** Its default form. @internal */
  abstract toText(style: TextStyle): string;

  /** The fields that specifiers write. @internal */
  abstract toMoment(style: TextStyle): Moment;
}

/** Inserts text that depends on the stream's style, as one padded field. */
export function insertText(out: OStream, textOf: (style: TextStyle) => string): void {
  output(out, (sink, ios) => sink.write(padField(ios, ios.fill(), '', textOf(styleOf(ios)))), undefined);
}
