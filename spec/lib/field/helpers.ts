import { ruleOf } from '../../../lib/everyday/rule/rule-of.js';
import { convertText } from '../../../lib/field/convert.js';

export { ruleOf };

/** What a field shows of a text after the user has left it. */
export function blurred(format, text) {
  const rule = ruleOf(format);
  return rule.exactText(rule.read(text).value.exact);
}

/** For each text, `ok` or the reason of its refusal. */
export function verdicts(format, options, texts) {
  const rule = ruleOf(format).within(options);
  return texts.map((text) => rule.check(text).error?.details.reason ?? 'ok');
}

/** What becomes of a text when its input is bound to another format. */
export const moved = (text, from, to) => convertText(text, ruleOf(from), ruleOf(to));
