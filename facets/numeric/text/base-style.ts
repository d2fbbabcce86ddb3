import type { FacetSource } from '../../facet.js';
import type { LocaleContext } from '../../locale-context.js';
import type { ParseResult } from '../../parse-error.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { joinParts } from '../../text/parts.js';
import type { DigitOptions } from './options.js';
import { tidyParts } from './parts.js';
import type { NumberPart } from './parts.js';
import { changeBounds } from './write/precision.js';
import type { NumberWriter } from './write/writer.js';

/** Reads a text in a style. A caller that only writes gives its style none, so that it bundles no reader. */
export type StyleReader<Style, T> = (style: Style, text: string) => ParseResult<T>;

const MAX_VARIANTS = 16;
const VARIANT_BYTES = 8000;

/** What the everyday styles of numbers and of money share: they write, can be varied, and may read. */
export abstract class BaseStyle<Style, Options extends DigitOptions, Input, T> {
  abstract readonly writer: NumberWriter;
  readonly locale: FacetSource;
  #variants: BoundedCache<string, Style> | undefined;

  /** @param given The caller's options, without defaults. They must not change later. */
  constructor(
    readonly context: LocaleContext,
    readonly given: Options,
    private readonly optionNames: readonly string[],
    protected readonly reader: StyleReader<Style, T> | undefined,
  ) {
    requireKnownOptions(given, optionNames);
    this.locale = context.locale;
  }

  with(changes: Options): Style {
    requireKnownOptions(changes, this.optionNames);
    this.#variants ??= new BoundedCache(MAX_VARIANTS, VARIANT_BYTES);
    return this.#variants.get(JSON.stringify(Object.entries(changes)), () =>
      this.create({ ...this.given, ...changeBounds(this.given, changes), ...changes }),
    );
  }

  write(value: Input): string {
    const number = typeof value === 'number' ? value : this.shortNumberOf(value);
    return Number.isFinite(number) ? this.writer.writeNumber(number) : joinParts(this.untidyParts(value));
  }

  parts(value: Input): NumberPart[] {
    return tidyParts(this.untidyParts(value));
  }

  read(text: string): ParseResult<T> {
    if (this.reader) return this.reader(this as unknown as Style, text);
    throw new TypeError('This style only writes: the styles of numberFormat and moneyFormat read too');
  }

  /** The number that stands for a value exactly, or NaN. */
  protected abstract shortNumberOf(value: Input): number;
  /** The parts of any value, before their spaces are made literals. */
  protected abstract untidyParts(value: Input): NumberPart[];
  /** A style like this one, with other options. */
  protected abstract create(options: Options): Style;
}
