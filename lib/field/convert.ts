// What becomes of a text when its input is bound to another format.
import { ParseError } from '../../facets/parse-error.js';
import { excerpt } from '../../facets/support/excerpt.js';
import type { Rule } from '../everyday/rule/rule.js';

/**
 * A text for the rule `to` that means what `text` did under `from`. If there is none, the text itself stays,
 * provided that `to` refuses it or is for the same locale. Otherwise it would be misread, and there is no result.
 */
export function convertText(text: string, from: Rule, to: Rule): string | undefined {
  const result = from.read(text);
  const key = to.keyOfText(text);
  if (result.ok && from.model.quantity === to.model.quantity) {
    const { exact } = result.value;
    if (key === to.model.keyOf(exact)) return text;
    return to.exactText(exact) ?? (key === undefined ? text : undefined);
  }
  const { locale } = to.model;
  const isSameLocale = locale !== undefined && locale === from.model.locale;
  return key === undefined || isSameLocale || key === from.keyOfText(text) ? text : undefined;
}

/** The error for a text that has no conversion. It stands until the user edits the text. */
export function unconvertedError(text: string): ParseError {
  const message = `Expected the value to be typed again, since ${excerpt(text)} was typed for another format`;
  return new ParseError('unexpected-character', message, 0, false, { reason: 'format-changed', found: text });
}
