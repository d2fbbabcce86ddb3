import type { Locale } from '../../locales/locale.js';
import { compileOnce } from '../format/compile-once.js';
import { parseTemplate } from '../format/syntax/template.js';
import type { FieldSyntax, Template } from '../format/syntax/template.js';
import { blanksOf } from './blanks.js';
import type { Blanks } from './blanks.js';
import { Literal } from './literal.js';
import { Padding } from './padding.js';
import { fieldReaderOf } from './readers/by-type.js';
import type { FieldReader } from './readers/field-reader.js';

/** A field that knows its type and locale, with the literals around it. */
export interface Field {
  readonly argId: number;
  readonly reader: FieldReader;
  readonly padding: Padding;
  /** Whether its width is all that parts it from a neighbour. */
  readonly isFixed: boolean;
  readonly before: Literal;
  readonly after: Literal;
  readonly isLast: boolean;
}

/** A pattern for one locale and list of types. */
export interface ResolvedPattern {
  readonly blanks: Blanks;
  readonly head: Literal;
  readonly fields: readonly Field[];
}

/** The matcher recurses for each. */
const MAX_FORMAT_FIELDS = 1000;

/** A parsed pattern, which keeps what it made of the last call's locale and types. */
class Pattern {
  readonly #template: Template<FieldSyntax>;
  readonly #literals: readonly Literal[];
  #last: { locale: Locale; types: readonly unknown[]; resolved: ResolvedPattern } | undefined;

  constructor(text: string) {
    this.#template = parseTemplate(text, requireScannable);
    const { fields, tail } = this.#template;
    this.#literals = [...fields.map(({ before }, i) => new Literal(before, i > 0)), new Literal(tail, false)];
  }

  resolve(locale: Locale, types: readonly unknown[]): ResolvedPattern {
    const last = this.#last;
    if (last?.locale === locale && areSame(last.types, types)) return last.resolved;
    this.#requireOneFieldEach(types.length);
    const fields: Field[] = [];
    for (const [i, { argId, context }] of this.#template.fields.entries()) {
      const [before, after] = [this.#literals[i]!, this.#literals[i + 1]!];
      const reader = fieldReaderOf(types[argId], context, locale);
      const padding = new Padding(reader);
      const isLast = i === types.length - 1;
      const touches =
        (!isLast && after.text === '') || (before.text === '' && fields[i - 1]?.isFixed === true);
      fields.push({ argId, reader, padding, isFixed: touches && padding.width > 0, before, after, isLast });
    }
    if (fields.filter(({ reader }) => reader.kind === 'format').length > MAX_FORMAT_FIELDS) {
      throw this.#template.source.error(
        `A pattern has at most ${MAX_FORMAT_FIELDS} fields that formats read`,
        0,
      );
    }
    const resolved = { blanks: blanksOf(locale), head: this.#literals[0]!, fields };
    this.#last = { locale, types, resolved };
    return resolved;
  }

  #requireOneFieldEach(count: number): void {
    const { source, fields } = this.#template;
    const seen = new Set<number>();
    for (const { argId, index } of fields) {
      if (argId >= count) throw source.error(`Type ${argId} is missing: scan was given ${count}`, index);
      if (seen.has(argId)) throw source.error(`Type ${argId} is read twice`, index);
      seen.add(argId);
    }
    if (fields.length === count) return;
    throw source.error(
      `Each type needs a field: the pattern has ${fields.length} for ${count}`,
      source.text.length,
    );
  }
}

function requireScannable(field: FieldSyntax): FieldSyntax {
  const { argId, context } = field;
  if (argId < 0)
    throw context.error('scan gives a tuple, so its fields have no names', field.index - context.start);
  const brace = context.spec.indexOf('{');
  if (brace >= 0) throw context.error('scan takes no width or precision from an argument', brace);
  return field;
}

function areSame(some: readonly unknown[], others: readonly unknown[]): boolean {
  return some.length === others.length && some.every((type, i) => type === others[i]);
}

/** Parses a pattern, or finds it parsed. */
export const patternOf = /* @__PURE__ */ compileOnce((text) => new Pattern(text));
