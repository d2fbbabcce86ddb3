import { modelOf } from '../../../lib/field/bind-field.js';
import { boundsOf, faithfulText, readWithin, translate } from '../../../lib/field/model.js';

/** What a field shows of a text after the user has left it. */
export function blurred(format, text) {
  const model = modelOf(format);
  return faithfulText(model, model.read(text).value.exact);
}

/** For each text, `ok` or the reason of its refusal. */
export function verdicts(format, options, texts) {
  const model = modelOf(format);
  return texts.map((text) => readWithin(model, boundsOf(model, options), text).error?.details.reason ?? 'ok');
}

/** What becomes of a text when its input is bound to another format. */
export const moved = (text, from, to) => translate(text, modelOf(from), modelOf(to));
