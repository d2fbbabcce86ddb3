import type { Locale } from '../../locales/locale.js';
import { STRING } from '../format/syntax/spec-rules.js';
import { LazySpec } from '../format/syntax/lazy-spec.js';
import { padText } from '../format/values/padding.js';
import type { Formatter } from '../format/protocol.js';
import type { Inserter } from '../stream/protocols.js';

/** A value that `insert` and `format` write in their own locale, padded to their width. */
export interface Localized extends Inserter {
  /** Takes a fill, an alignment and a width. */
  readonly formatter: Formatter<Localized>;
  /** The text in a locale, unpadded. */
  textIn(locale: Locale): string;
}

/** Wraps a writer, for `asNumber` and its kin. `align` is the side on which `format` puts the text by default. */
export function localized(textIn: (locale: Locale) => string, align: '<' | '>'): Localized {
  return {
    textIn,
    insertInto: (out) => out.insert(textIn(out.getloc())),
    formatter: align === '<' ? onTheLeft : onTheRight,
  };
}

function paddingFormatter(side: '<' | '>'): Formatter<Localized, LazySpec> {
  return {
    parse: (context) => new LazySpec(context),
    format(value, lazySpec, context) {
      const spec = lazySpec.standard(STRING);
      // A string's precision cuts it short, which would make 1,234 of 1,234,567.
      if (spec.precision !== undefined || spec.type !== undefined) {
        throw context.error(
          'This value takes a fill, an alignment and a width: give the rest as its options',
        );
      }
      return padText(value.textIn(context.locale), { ...spec, align: spec.align ?? side }, context);
    },
  };
}

const onTheLeft = /* @__PURE__ */ paddingFormatter('<');
const onTheRight = /* @__PURE__ */ paddingFormatter('>');
