// [format.string.std]:
//   spec      = [[fill] align] [sign] ["#"] ["0"] [width] ["." precision] ["L"] [type]
//   width     = positive-integer | "{" [arg-id] "}"
//   precision = digits | "{" [arg-id] "}"
import type { FormatError } from '../../../facets/errors.js';
import { describe, excerpt } from '../../../facets/support/excerpt.js';
import { MAX_WIDTH } from '../../../facets/support/limits.js';
import { skipCodePoints } from '../../../facets/support/text.js';
import { FormatSource, nameAtStart, SpecContext } from './contexts.js';
import type { ParseContext } from '../protocol.js';

/** A width or a precision: a number, or the id of the argument that holds it. */
export type FormatCount = number | { readonly argId: number };

/** The parts of a standard format spec. */
export interface FormatSpec {
  /** One code point; a space by default. */
  readonly fill: string;
  /** Left, right or centre. */
  readonly align: '<' | '>' | '^' | undefined;
  /** What a number that is not negative shows: a plus, nothing or a space. */
  readonly sign: '+' | '-' | ' ' | undefined;
  /** `#` */
  readonly alternate: boolean;
  /** `0` */
  readonly zeroPad: boolean;
  /** The least width of the field. */
  readonly width: FormatCount | undefined;
  /** The digits of a float, or the greatest width of a string. */
  readonly precision: FormatCount | undefined;
  /** `L` */
  readonly localized: boolean;
  /** The presentation type, such as `x`. */
  readonly type: string | undefined;
}

/** What a spec may hold besides fill, alignment and width. `+` stands for any sign and `t` for the type. */
type Option = '+' | '#' | '0' | '.' | 'L' | 't';

/**
 * Parses a standard format spec: the text after a field's colon, without the closing brace. In a
 * formatter's `parse`, pass the context, so that nested arguments and errors are placed rightly.
 *
 * @example
 * parseFormatSpec('*^9.2f'); // { fill: '*', align: '^', width: 9, precision: 2, type: 'f', … }
 */
export function parseFormatSpec(source: string | ParseContext): FormatSpec {
  const context = typeof source === 'string' ? new SpecContext(source, new FormatSource(source)) : source;
  if (typeof context?.spec !== 'string')
    throw new TypeError(`Expected a format spec, not ${describe(source)}`);
  const { spec, rest } = parseSpecStart(context, ['+', '#', '0', '.', 'L', 't']);
  if (rest.spec !== '') throw leftoverError(rest);
  return spec;
}

/** Reads fill, alignment, width and the `allowed` options from the start of a spec, and gives what follows. */
export function parseSpecStart(
  context: ParseContext,
  allowed: readonly Option[],
): { spec: FormatSpec; rest: ParseContext } {
  const reader = new SpecReader(context);
  const option = (name: Option, characters: string = name): string | undefined =>
    allowed.includes(name) ? reader.take(characters) : undefined;
  const spec: FormatSpec = {
    fill: reader.fill() ?? ' ',
    align: reader.take('<>^') as FormatSpec['align'],
    sign: option('+', '+- ') as FormatSpec['sign'],
    alternate: option('#') !== undefined,
    zeroPad: option('0') !== undefined,
    width: reader.width(),
    precision: option('.') === undefined ? undefined : reader.precision(),
    localized: option('L') !== undefined,
    type: option('t', 'aAbBcdeEfFgGopPsxX?'),
  };
  return { spec, rest: context.slice(reader.offset) };
}

/** The error for text that no rule of a spec accounts for. */
export function leftoverError(rest: ParseContext): FormatError {
  const hint = /[<>^]/.test(rest.spec) ? ': a fill is one code point and comes first' : '';
  return rest.error(`Unexpected ${excerpt(rest.spec)} in the format spec${hint}`);
}

/** The id of a named argument. A context that a user has made may not know names. */
export function namedArgIdIn(context: ParseContext, name: string): number {
  if (context.namedArgId) return context.namedArgId(name);
  throw context.error(`The name ${excerpt(name)} cannot stand in this spec`);
}

class SpecReader {
  offset = 0;

  constructor(private readonly context: ParseContext) {}

  /** Consumes the next character if it is one of these. */
  take(characters: string): string | undefined {
    const next = this.context.spec[this.offset];
    if (next === undefined || !characters.includes(next)) return undefined;
    this.offset++;
    return next;
  }

  fill(): string | undefined {
    const { spec } = this.context;
    const end = skipCodePoints(spec, 0, 1);
    if (!/[<>^]/.test(spec.charAt(end))) return undefined;
    const fill = spec.slice(0, end);
    if (/[{}\p{Cs}]/u.test(fill)) throw this.context.error(`${excerpt(fill)} cannot be a fill`);
    this.offset = end;
    return fill;
  }

  width(): FormatCount | undefined {
    if (this.context.spec[this.offset] !== '0') return this.#count('width');
    throw this.context.error('A width cannot start with 0', this.offset);
  }

  precision(): FormatCount {
    const count = this.#count('precision');
    if (count !== undefined) return count;
    throw this.context.error('Expected a precision after the point', this.offset);
  }

  #count(noun: string): FormatCount | undefined {
    const { context, offset } = this;
    const name = context.spec[offset] === '{' ? nameAtStart(context.spec.slice(offset + 1)) : '';
    if (name !== '' && context.spec[offset + name.length + 1] === '}') {
      this.offset += name.length + 2;
      return { argId: namedArgIdIn(context, name) };
    }
    const [text, digits, id] = /^(?:(\d+)|\{(0|[1-9]\d*)?\})/.exec(context.spec.slice(offset)) ?? [];
    if (text === undefined) return undefined;
    this.offset += text.length;
    if (digits !== undefined) {
      if (Number(digits) <= MAX_WIDTH) return Number(digits);
      throw context.error(`The ${noun} is over the limit of ${MAX_WIDTH}`, offset);
    }
    if (id === undefined) return { argId: context.nextArgId() };
    context.checkArgId(Number(id));
    return { argId: Number(id) };
  }
}
