import { IosBase, IStringStream, OStringStream } from 'imbue-js';
import type { Extractable, Insertable, Locale, Manipulator } from 'imbue-js';

/** What a stream in this locale writes. */
export function put(locale: Locale, ...items: Insertable[]): string {
  const out = new OStringStream();
  out.imbue(locale);
  return out.insert(...items).str();
}

/** What a stream in this locale extracts, and the text that it leaves. */
export function get(
  locale: Locale,
  text: string,
  type: Extractable,
  ...manipulators: Manipulator[]
): [value: unknown, rest: string] {
  const input = new IStringStream(text);
  input.imbue(locale);
  for (const manipulator of manipulators) input.extract(manipulator);
  const value = input.extract(type);
  input.clear(IosBase.goodbit);
  return [value, input.read(text.length)];
}
