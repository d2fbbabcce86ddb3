// A Text facet has two hooks that write, one for the text and one for its parts. An override of either must show
// in both, so the built-in end of each hook runs the other hook, unless that one is running already.
import { Facet } from '../facet.js';
import { memoize } from '../support/memoize.js';
import { appendParts, joinParts, literal } from './parts.js';
import type { LiteralPart, Part } from './parts.js';

/** What a style does for the built-in hooks. A style without `parts` writes one literal. */
export interface StyleWriter<Value> {
  write(value: Value): string;
  parts?(value: Value): readonly Part[];
}

/** The hooks of one facet that are running now. */
interface Call {
  readonly facet: object;
  readonly inText: boolean;
  readonly inParts: boolean;
  /** Collects the parts of each text that `super.doFormat` gives. */
  readonly written?: (readonly Part[])[];
}

// Not a member, because facets are immutable and may be frozen or behind a proxy.
let innermostCall: Call | undefined;

function callOf(facet: object): Call | undefined {
  return innermostCall?.facet === facet ? innermostCall : undefined;
}

function during<T>(call: Call, run: () => T): T {
  const outer = innermostCall;
  innermostCall = call;
  try {
    return run();
  } finally {
    innermostCall = outer;
  }
}

/** The hook that the most derived class overrides. It runs around the other one. */
const outerHook = /* @__PURE__ */ memoize((facet: object): 'text' | 'parts' | 'both' | 'none' => {
  for (let link = facet; link !== TextFacet.prototype; link = Object.getPrototypeOf(link) as object) {
    const hasParts = Object.hasOwn(link, 'doFormatToParts');
    if (Object.hasOwn(link, 'doFormat')) return hasParts ? 'both' : 'text';
    if (hasParts) return 'parts';
  }
  return 'none';
});

/** The base of the facets that write a value's whole text. Override either hook, and both results follow. */
export abstract class TextFacet<Value, Style, P extends Part> extends Facet {
  /** The text of a value, unpadded. */
  format(value: Value, style: Style): string {
    const followsParts =
      this.doFormatToParts !== TextFacet.prototype.doFormatToParts &&
      outerHook(this) === 'parts' &&
      !callOf(this)?.inParts;
    return followsParts ? joinParts(this.formatToParts(value, style)) : this.doFormat(value, style);
  }

  /** The same in labelled parts. */
  formatToParts(value: Value, style: Style): P[] {
    const outer = outerHook(this);
    if (outer === 'text') return partsFromText(this, value, style, false);
    if (outer === 'both') {
      // A class that makes one change in both hooks must not get it twice.
      const apart = { facet: this, inText: true, inParts: true };
      const parts = during(apart, () => this.doFormatToParts(value, style));
      if (joinParts(parts) === during(apart, () => this.doFormat(value, style))) return parts;
    }
    const inText = callOf(this)?.inText ?? false;
    return during({ facet: this, inText, inParts: true }, () => this.doFormatToParts(value, style));
  }

  /** Writes the text. Where an override keeps what `super` wrote, that piece keeps its parts. */
  protected doFormat(value: Value, style: Style): string {
    const call = callOf(this);
    const runsParts =
      this.doFormatToParts !== TextFacet.prototype.doFormatToParts &&
      outerHook(this) === 'text' &&
      !call?.inParts;
    if (!runsParts && !call?.written) return (style as StyleWriter<Value>).write(value);
    const parts = runsParts
      ? during({ facet: this, inText: true, inParts: true }, () => this.doFormatToParts(value, style))
      : builtInParts(value, style);
    call?.written?.push(parts);
    return joinParts(parts);
  }

  /** Writes the parts. An override changes the text as well. */
  protected doFormatToParts(value: Value, style: Style): P[] {
    return callOf(this)?.inText
      ? (builtInParts(value, style) as P[])
      : partsFromText(this, value, style, true);
  }
}

function builtInParts(value: unknown, style: unknown): readonly Part[] {
  const writer = style as StyleWriter<unknown>;
  return writer.parts?.(value) ?? [literal(writer.write(value))];
}

/** Runs the text hook, and finds in its result the pieces that it had from `super`. The rest is literal. */
function partsFromText<Value, Style, P extends Part>(
  facet: TextFacet<Value, Style, P>,
  value: Value,
  style: Style,
  inParts: boolean,
): P[] {
  const written: (readonly Part[])[] = [];
  const text = during({ facet, inText: true, inParts, written }, () => facet.format(value, style));
  if (written.length === 0) written.push(usualPartsIfSame(text, value, style));
  const whole = written.find((piece) => joinParts(piece) === text);
  if (whole) return whole as P[];

  const parts: (Part | LiteralPart)[] = [];
  let position = 0;
  for (const piece of written) {
    const pieceText = joinParts(piece);
    const start = text.indexOf(pieceText, position);
    if (start < 0) continue;
    appendParts(parts, [literal(text.slice(position, start)), ...piece]);
    position = start + pieceText.length;
  }
  appendParts(parts, [literal(text.slice(position))]);
  return parts as P[];
}

/** For an override that did not ask `super`, perhaps since only it can write the value. */
function usualPartsIfSame(text: string, value: unknown, style: unknown): readonly Part[] {
  try {
    const usual = builtInParts(value, style);
    return joinParts(usual) === text ? usual : [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
