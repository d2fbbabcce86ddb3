// [format.string.general]:
//   text  = { character | "{{" | "}}" | field }
//   field = "{" [arg-id] [":" spec] "}", where the braces in spec balance
import { FormatSource, SpecContext } from './contexts.js';
import { LazySpec } from './lazy-spec.js';
import { PlainField } from '../values/plain-field.js';

/** A replacement field and the literal text before it. */
export interface Field {
  readonly before: string;
  /** Where its opening brace stands. */
  readonly index: number;
  readonly argId: number;
  readonly spec: LazySpec;
  readonly plain: PlainField | undefined;
}

/** A parsed format string. */
export interface Template {
  readonly fields: readonly Field[];
  /** The literal text after the last field. */
  readonly tail: string;
}

/** Splits a format string into its fields. Their specs are parsed once they meet a value. */
export function parseTemplate(text: string): Template {
  const source = new FormatSource(text);
  const fields: Field[] = [];
  let literal = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const brace = text[index];
    if (brace !== '{' && brace !== '}') continue;
    literal += text.slice(start, index);
    if (text[index + 1] === brace) {
      literal += brace;
      index++;
    } else if (brace === '{') {
      const end = closingBrace(source, index);
      fields.push(parseField(source, literal, index, end));
      literal = '';
      index = end;
    } else throw source.error('A "}" closes no field: write "}}" for the brace itself', index);
    start = index + 1;
  }
  return { fields, tail: literal + text.slice(start) };
}

function closingBrace(source: FormatSource, open: number): number {
  const { text } = source;
  for (let index = open, depth = 0; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index;
  }
  throw source.error('The field is not closed: write "{{" for the brace itself', open);
}

function parseField(source: FormatSource, before: string, index: number, end: number): Field {
  const body = source.text.slice(index + 1, end);
  const [id] = /^(?:0|[1-9]\d*)?/.exec(body)!;
  if (id !== body && body[id.length] !== ':') {
    throw source.error('Expected an argument index such as 0 or 12, ":" or "}"', index + 1 + id.length);
  }
  const argId = id === '' ? source.nextArgId(index) : Number(id);
  if (id !== '') source.checkArgId(argId, index);
  const spec = body.slice(id.length + 1);
  const context = new SpecContext(spec, source, end - spec.length);
  return { before, index, argId, spec: new LazySpec(context), plain: PlainField.of(spec) };
}
