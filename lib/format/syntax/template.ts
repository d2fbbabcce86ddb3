// [format.string.general]:
//   text  = { character | "{{" | "}}" | field }
//   field = "{" [arg-id] [":" spec] "}", where the braces in spec balance
//   arg-id = index | name
import { FormatSource, nameAtStart, SpecContext } from './contexts.js';

/** A replacement field and the literal text before it. */
export interface FieldSyntax {
  readonly before: string;
  /** Where its opening brace stands. */
  readonly index: number;
  /** Negative for a named field. */
  readonly argId: number;
  readonly context: SpecContext;
}

/** A parsed format string. */
export interface Template<Field> {
  readonly source: FormatSource;
  readonly fields: readonly Field[];
  /** The literal text after the last field. */
  readonly tail: string;
}

/** Splits a format string into its fields, each of which `compile` is handed before the next is numbered. */
export function parseTemplate<Field>(text: string, compile: (field: FieldSyntax) => Field): Template<Field> {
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
      fields.push(compile(parseField(source, literal, index, end)));
      literal = '';
      index = end;
    } else throw source.error('A "}" closes no field: write "}}" for the brace itself', index);
    start = index + 1;
  }
  return { source, fields, tail: literal + text.slice(start) };
}

function closingBrace(source: FormatSource, open: number): number {
  const { text } = source;
  for (let index = open, depth = 0; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index;
  }
  throw source.error('The field is not closed: write "{{" for the brace itself', open);
}

function parseField(source: FormatSource, before: string, index: number, end: number): FieldSyntax {
  const body = source.text.slice(index + 1, end);
  const id = /^(?:0|[1-9]\d*)/.exec(body)?.[0] ?? nameAtStart(body);
  if (id !== body && body[id.length] !== ':') {
    throw source.error(
      'Expected an argument index such as 0 or 12, a name, ":" or "}"',
      index + 1 + id.length,
    );
  }
  const spec = body.slice(id.length + 1);
  const context = new SpecContext(spec, source, end - spec.length);
  return { before, index, argId: argIdOf(source, id, index), context };
}

function argIdOf(source: FormatSource, id: string, index: number): number {
  if (id === '') return source.nextArgId(index);
  if (!/^\d/.test(id)) return source.namedArgId(id);
  source.checkArgId(Number(id), index);
  return Number(id);
}
