import type { FormatError } from '../../facets/errors.js';
import { describe } from '../../facets/support/excerpt.js';
import { Registry } from '../../facets/support/registry.js';
import type { Class } from '../../facets/support/registry.js';
import type { Locale } from '../../locales/locale.js';

/** `std::format_parse_context`: what {@link Formatter.parse} is handed. */
export interface ParseContext {
  /** The text between the field's colon and its closing brace. It may be empty. */
  readonly spec: string;
  /** The index of the argument that the spec's next `{}` stands for. */
  nextArgId(): number;
  /** Declares that the spec names an argument by index. Throws if indexing is automatic. */
  checkArgId(id: number): void;
  /** The id of the argument that `{name}` stands for, to pass to {@link FormatContext.arg}. */
  namedArgId?(name: string): number;
  /** An error to throw, which points at `offset` in the spec. */
  error(problem: string, offset?: number): FormatError;
  /** The context for a part of the spec, to hand to another parser. Hand parts over from left to right. */
  slice(start: number, end?: number): ParseContext;
}

/** `std::format_context`: what {@link Formatter.format} is handed. */
export interface FormatContext {
  /** The locale of the call. */
  readonly locale: Locale;
  /** An argument of the call. Throws a `FormatError` if there is none at this index. */
  arg(id: number): unknown;
  /** An error to throw, which points at the field. */
  error(problem: string): FormatError;
}

/**
 * `std::formatter`: how the values of one type are formatted. A class offers one as the property
 * `formatter` of its instances, or is given one by {@link registerFormatter}.
 *
 * @example
 * const celsius: Formatter<Celsius, StandardSpec> = {
 *   parse: (context) => standardFormatter.parse(context),
 *   format: (value, spec, context) => `${standardFormatter.format(value.degrees, spec, context)} °C`,
 * };
 * class Celsius { degrees = 0; get formatter() { return celsius; } }
 */
export interface Formatter<T, Spec = unknown> {
  /** Reads a spec, even an empty one. The result is kept for later calls with the same format string. */
  parse(context: ParseContext): Spec;
  /** The text of a value. */
  format(value: T, spec: Spec, context: FormatContext): string;
}

/** Tells the compiler which classes have a registered formatter. Add a member for each, under any name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it in
export interface Formatters {}

const formatters = /* @__PURE__ */ new Registry<Formatter<unknown>>();

/**
 * Lets `format` write a class that you do not own, and its subclasses.
 *
 * @example
 * declare module 'imbue-js' { interface Formatters { URL: URL } }
 * registerFormatter(URL, { parse: () => undefined, format: (url) => url.href });
 */
export function registerFormatter<T extends object, Spec>(
  type: Class<T>,
  formatter: Formatter<T, Spec>,
): void {
  if (!isFormatter(formatter)) {
    throw new TypeError(`Expected a formatter, with parse() and format(), not ${describe(formatter)}`);
  }
  formatters.set(type, formatter);
}

/** A value's own formatter, or else the one registered for its class. */
export function findFormatter(value: object): Formatter<unknown> | undefined {
  const { formatter } = value as { formatter?: unknown };
  return isFormatter(formatter) ? formatter : formatters.find(value);
}

function isFormatter(value: unknown): value is Formatter<unknown> {
  const candidate = value as Partial<Formatter<unknown>> | null | undefined;
  return typeof candidate?.parse === 'function' && typeof candidate.format === 'function';
}
