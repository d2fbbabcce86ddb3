import type { FacetSource } from '../../facet.js';
import type { ParseResult } from '../../parse-error.js';
import type { PhraseContext, PhraseNumbers } from '../context.js';
import type { DurationData, DurationFields } from './data.js';
import type { DurationPart, DurationTextStyle } from './duration-text.js';
import { resolveDurationOptions } from './options.js';
import type { DurationOptions, ResolvedDurationOptions } from './options.js';
import { DurationReader } from './reader.js';
import { DurationWriter } from './writer.js';

/** The duration that errors give as an example. */
export const SAMPLE_DURATION: DurationFields = { hours: 2, minutes: 45 };

/** How durations are written and read by a locale's data under one set of options. */
export class CldrDurationStyle implements DurationTextStyle {
  readonly locale: FacetSource;
  readonly options: ResolvedDurationOptions;
  readonly #given: DurationOptions;
  readonly #numbers: PhraseNumbers;
  readonly #writer: DurationWriter;
  #reader: DurationReader | undefined;

  constructor(
    private readonly context: PhraseContext,
    private readonly data: DurationData,
    given: DurationOptions,
  ) {
    const resolved = resolveDurationOptions(given);
    this.#given = { ...given };
    this.#numbers = context.numbers({ numberingSystem: given.numberingSystem });
    const { numberingSystem } = this.#numbers.resolvedOptions();
    this.locale = context.locale;
    this.options = Object.freeze({ locale: context.name, numberingSystem, ...resolved });
    this.#writer = new DurationWriter(context, data, this.options);
  }

  with(changes: DurationOptions): CldrDurationStyle {
    return new CldrDurationStyle(this.context, this.data, { ...this.#given, ...changes });
  }

  write(duration: DurationFields): string {
    return this.#writer.write(duration);
  }

  parts(duration: DurationFields): DurationPart[] {
    return this.#writer.parts(duration);
  }

  read(text: string): ParseResult<DurationFields> {
    this.#reader ??= new DurationReader(this.data, this.options, this.#numbers, () =>
      this.write(SAMPLE_DURATION),
    );
    return this.#reader.read(text);
  }
}
