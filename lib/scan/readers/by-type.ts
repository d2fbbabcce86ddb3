import { NumGet } from '../../../facets/numeric/num-get.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import { describe } from '../../../facets/support/excerpt.js';
import { readerOf } from '../../../facets/text/reader.js';
import { timeTargetOf } from '../../../facets/time/chrono/read.js';
import type { ValueType } from '../../../facets/value-types.js';
import { Locale } from '../../../locales/locale.js';
import type { ParseContext } from '../../format/protocol.js';
import {
  BOOL,
  CHAR,
  checkSpec,
  FLOAT,
  INTEGER,
  POINTER,
  radixOf,
  STRING,
} from '../../format/syntax/spec-rules.js';
import { leftoverError, parseFormatSpec, parseSpecStart } from '../../format/syntax/spec.js';
import type { FormatSpec } from '../../format/syntax/spec.js';
import { streamAdapters } from '../../stream/protocols.js';
import type { Extractor, TextParser } from '../../stream/protocols.js';
import { blanksOf } from '../blanks.js';
import type { PatternExtractor } from '../scan-string.js';
import { extractorReader, patternReader, timeReader } from './extractors.js';
import type { FieldReader, Read } from './field-reader.js';
import { floatReader, integerReader } from './numbers.js';
import { boolReader, charReader, codeReader, quotedReader, wordReader } from './text.js';

/** All that a type may offer. */
type Type = Partial<
  ValueType<unknown> & Extractor<unknown> & TextParser<unknown> & PatternExtractor<unknown>
> & {
  readonly formatIn?: (locale: Locale) => TextParser<unknown>;
  readonly prototype?: object;
};

/** The reader of a field. Throws if the type is none, or the spec does not fit it. */
export function fieldReaderOf(given: unknown, context: ParseContext, locale: Locale): FieldReader {
  const type = (given ?? {}) as Type;
  if (type.fromStream || timeTargetOf(type)) return byPattern(type, context, locale);
  // `asMoney` and its kin are extractors too, but their formats give the better errors.
  const format = type.formatIn?.(locale) ?? (type.tryParse && (type as TextParser<unknown>));
  if (format)
    return { kind: 'format', spec: paddingOnly(context), defaultAlign: '^', read: readerOf(format) };
  if (type.extractFrom || streamAdapters.find(type.prototype)?.extract) {
    return {
      kind: 'value',
      spec: paddingOnly(context),
      defaultAlign: '^',
      read: extractorReader(type, locale),
    };
  }
  const reader = byStandardSpec(type as ValueType<unknown>, context, locale);
  if (reader) return reader;
  throw new TypeError(
    `Cannot scan ${describe(given)}: pass a type such as int32, a format, or give it extractFrom()`,
  );
}

/** Such a type is always read in the call's locale, so `L` changes nothing. */
function paddingOnly(context: ParseContext): FormatSpec {
  const { spec, rest } = parseSpecStart(context, ['L']);
  if (rest.spec !== '') throw leftoverError(rest);
  return spec;
}

/** As in `format`, a time is in the classic locale unless the spec has `L`. */
function byPattern(type: Type, context: ParseContext, locale: Locale): FieldReader {
  const { spec, rest } = parseSpecStart(context, ['.', 'L']);
  const used = spec.localized ? locale : Locale.classic;
  const target = timeTargetOf(type);
  const pattern = rest.spec || target?.defaultPattern;
  let read: Read;
  if (!pattern && !type.extractFrom) throw rest.error('This type needs a pattern, such as %F');
  if (!pattern) read = extractorReader(type, target ? used : locale);
  else if (type.fromStream) read = patternReader(type as PatternExtractor<unknown>, pattern, used);
  else if (pattern.startsWith('%')) read = timeReader(target!, pattern, used, rest);
  else throw leftoverError(rest);
  return { kind: 'value', spec, defaultAlign: '<', read };
}

const RULES = {
  word: STRING,
  char: CHAR,
  bool: BOOL,
  signed: INTEGER,
  unsigned: INTEGER,
  float: FLOAT,
  pointer: POINTER,
};

function byStandardSpec(
  type: ValueType<unknown>,
  context: ParseContext,
  locale: Locale,
): FieldReader | undefined {
  if (!Object.hasOwn(RULES, type.kind)) return undefined;
  const spec = parseFormatSpec(context);
  checkSpec(spec, RULES[type.kind], context);
  const symbols = numberSymbolsOf(spec.localized ? locale : Locale.classic);
  const radix = radixOf(spec.type);
  const onRight = (read: Read): FieldReader => ({ kind: 'value', spec, defaultAlign: '>', read });
  const onLeft = (read: Read, kind: FieldReader['kind'] = 'value'): FieldReader => ({
    kind,
    spec,
    defaultAlign: '<',
    read,
  });

  if (spec.type === '?') return onLeft(quotedReader(type.kind === 'char' ? "'" : '"'));
  if (type.kind === 'word') {
    const blanks = blanksOf(locale);
    return { ...onLeft(wordReader(spec, blanks, false), 'word'), readColumn: wordReader(spec, blanks, true) };
  }
  if (type.kind === 'char' && !radix) return onLeft(charReader, 'char');
  if (spec.type === 'c') return onLeft(codeReader(type), 'char');
  if (type.kind === 'bool' && !radix) return onLeft(boolReader(symbols, spec.type === undefined));
  const isDecimal =
    type.kind === 'float' ? !/a/i.test(spec.type ?? '') : type.kind !== 'char' && (radix || 10) === 10;
  if (spec.localized && isDecimal && locale.use(NumGet).constructor !== NumGet)
    return onRight(extractorReader(type, locale));
  if (type.kind === 'float') return onRight(floatReader(type.bits, spec.type, symbols));
  return onRight(integerReader(type, type.kind === 'pointer' ? 16 : radix || 10, symbols));
}
