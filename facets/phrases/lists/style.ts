import { LocaleError } from '../../errors.js';
import type { FacetSource } from '../../facet.js';
import type { LocaleContext } from '../../locale-context.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf } from '../../support/option-values.js';
import { atWidth, WIDTHS } from '../widths.js';
import { ListJoiner } from './joiner.js';
import type { ListData } from './joiner.js';
import type { ListOptions, ListPart, ListStyle, ResolvedListOptions } from './list-text.js';

/** How lists are written by a locale's data under one set of options. */
export class CldrListStyle implements ListStyle {
  readonly locale: FacetSource;
  readonly options: ResolvedListOptions;
  readonly #joiner: ListJoiner;

  constructor(
    private readonly context: LocaleContext,
    private readonly data: ListData,
    given: ListOptions,
  ) {
    requireKnownOptions(given, ['type', 'style', 'localeMatcher']);
    oneOf('localeMatcher', given.localeMatcher, ['best fit', 'lookup']);
    const type = oneOf('type', given.type, ['conjunction', 'disjunction', 'unit']);
    const style = oneOf('style', given.style, WIDTHS);
    const patterns = data[type];
    if (!patterns) throw new LocaleError('unsupported', `There is no word for "or" in "${context.name}"`);
    this.locale = context.locale;
    this.options = Object.freeze({ locale: context.name, type, style });
    this.#joiner = new ListJoiner(atWidth(patterns, style), context.language);
  }

  with(changes: ListOptions): CldrListStyle {
    const { type, style } = this.options;
    return new CldrListStyle(this.context, this.data, { type, style, ...changes });
  }

  write(items: readonly string[]): string {
    return this.#joiner.join(items);
  }

  parts(items: readonly string[]): ListPart[] {
    return this.#joiner.joinParts(items.map((value): ListPart[] => [{ type: 'element', value }]));
  }
}
