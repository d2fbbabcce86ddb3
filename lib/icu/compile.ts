// Turns FormatJS's syntax tree of a message into a function that writes it.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type {
  Location,
  MessageFormatElement,
  PluralElement,
  SelectElement,
} from '@formatjs/icu-messageformat-parser';
import { FormatError } from '../../facets/errors.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import type { Plurals } from '../../facets/plurals/plurals.js';
import { describe, excerpt } from '../../facets/support/excerpt.js';
import type { Locale } from '../../locales/locale.js';
import { formatNumber } from '../everyday/number-format.js';
import { MissingArgumentError } from '../format/syntax/contexts.js';
import { dateWriter, numberWriter, writePlain } from './arguments.js';
import { dateOptionsOf } from './date-styles.js';
import { countOf, exactKeyOf, shownCount } from './decimals.js';
import { numberStyleOf } from './number-styles.js';

/** One call of `translate`. */
interface Call {
  readonly locale: Locale;
  readonly args: readonly unknown[];
  readonly named: object;
  /** `mayBeEnglish` says whether the forms that the message has could be those of English. */
  plurals(mayBeEnglish: boolean): Plurals;
}

/** Writes a message or a part of one. `pound` is what `#` stands for. */
export type Writer = (call: Call, pound?: NumberInput) => string;

type Argument = Exclude<MessageFormatElement, { type: TYPE.literal | TYPE.pound | TYPE.tag }>;

/** Throws a `FormatError` for a malformed message, or for a style that is unknown in any of its branches. */
export function compileMessage(text: string): Writer {
  return compileElements(parseMessage(text), text);
}

function parseMessage(text: string): MessageFormatElement[] {
  try {
    // The parser's own reading of skeletons passes over what it does not know.
    return parse(text, { ignoreTag: true, shouldParseSkeletons: false, captureLocation: true });
  } catch (error) {
    // The message is a code such as EXPECT_ARGUMENT_CLOSING_BRACE.
    const { message, location } = error as Error & { location?: Location };
    const index = location?.start.offset ?? 0;
    const cause = message.toLowerCase().replaceAll('_', ' ');
    throw new FormatError(`The message is malformed (${cause}), in ${excerpt(text, index)}`, index);
  }
}

function compileElements(elements: readonly MessageFormatElement[], text: string): Writer {
  const writers = elements.map((element): Writer => {
    if (element.type === TYPE.literal) return () => element.value;
    if (element.type === TYPE.pound) return ({ locale }, pound) => formatNumber(pound!, locale);
    return compileArgument(element as Argument, text);
  });
  return (call, pound) => {
    let result = '';
    for (const write of writers) result += write(call, pound);
    return result;
  };
}

function compileArgument(element: Argument, text: string): Writer {
  const name = element.value;
  const index = element.location!.start.offset;
  // The formats refuse a value or an option with one of these, and cannot say whose it was.
  const located = (error: unknown): unknown =>
    error instanceof RangeError || error instanceof TypeError
      ? Object.assign(new FormatError(`The argument ${excerpt(name)}: ${error.message}`, index), {
          cause: error,
        })
      : error;
  let write: ValueWriter;
  try {
    write = valueWriterOf(element, text);
  } catch (error) {
    throw located(error);
  }
  return (call) => {
    const value = valueOf(name, call);
    if (value === undefined) {
      throw new MissingArgumentError(
        `The value ${excerpt(name)} is missing, in ${excerpt(text, index)}`,
        index,
        true,
      );
    }
    try {
      return write(value, call);
    } catch (error) {
      throw located(error);
    }
  };
}

/** Only own members count, or a translator's `{constructor}` would reach into the prototype. */
function valueOf(name: string, { named, args }: Call): unknown {
  if (Object.hasOwn(named, name)) return (named as Record<string, unknown>)[name];
  return /^\d+$/.test(name) ? args[Number(name)] : undefined;
}

type ValueWriter = (value: unknown, call: Call) => string;

function valueWriterOf(element: Argument, text: string): ValueWriter {
  switch (element.type) {
    case TYPE.argument:
      return writePlain;
    case TYPE.number:
      return numberWriter(numberStyleOf(element.style));
    case TYPE.date:
    case TYPE.time:
      return dateWriter(dateOptionsOf(element.type === TYPE.date ? 'date' : 'time', element.style));
    case TYPE.select:
      return selectWriter(branchesOf(element, text));
    case TYPE.plural:
      return pluralWriter(element, branchesOf(element, text));
  }
}

/** By selector. The parser has made sure of `other`. */
function branchesOf({ options }: PluralElement | SelectElement, text: string): Map<string, Writer> {
  return new Map(Object.entries(options).map(([key, { value }]) => [key, compileElements(value, text)]));
}

function selectWriter(branches: ReadonlyMap<string, Writer>): ValueWriter {
  return (value, call) => {
    if (Object(value) === value)
      throw new TypeError(`Expected a string to select by, not ${describe(value)}`);
    return (branches.get(String(value)) ?? branches.get('other')!)(call);
  };
}

/** English counts have only `one` and `other`, and its ordinals have `two` and `few` as well. */
function hasEnglishForms(branches: ReadonlyMap<string, Writer>, isOrdinal: boolean): boolean {
  return !branches.has('many') && ['two', 'few'].every((category) => branches.has(category) === isOrdinal);
}

function pluralWriter(
  { offset, pluralType }: PluralElement,
  branches: ReadonlyMap<string, Writer>,
): ValueWriter {
  const mayBeEnglish = hasEnglishForms(branches, pluralType === 'ordinal');
  return (value, call) => {
    const count = countOf(value);
    const shown = shownCount(count, offset);
    const branch =
      branches.get(exactKeyOf(count)) ?? branches.get(call.plurals(mayBeEnglish).select(shown, pluralType));
    return (branch ?? branches.get('other')!)(call, offset === 0 ? count : shown);
  };
}
