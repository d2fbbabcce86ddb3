// Applies the typed format string.
import { vformat } from 'imbue-js';
import type { Formattable, Locale } from 'imbue-js';
import { claim, declareLocale, importing, literal, showCode } from '../code.js';
import { byId, sample, show } from '../view.js';

function readArguments(text: string): Formattable[] {
  const parsed: unknown = JSON.parse(text);
  if (!Array.isArray(parsed)) throw new TypeError('Expected an array, such as [1, "two"]');
  return parsed;
}

export function showFormat(chosen: Locale): void {
  const template = byId('template').value;
  let values: Formattable[] | undefined;
  show('arguments', (text) => {
    values = readArguments(text);
    return [];
  });
  const run = (): string => vformat(chosen, template, values!);
  show('template', () => (values ? [sample(run())] : []));
  showCode('format', [
    importing('locale, vformat'),
    declareLocale(chosen),
    ...(values ? [claim(`vformat(loc, ${literal(template)}, ${literal(values)})`, run)] : []),
  ]);
}
