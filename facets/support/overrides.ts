// Tests of whether a facet still works as its class did at first, so that a caller may skip a step in between.
// They see subclasses, members set on an instance or on the prototype, and proxies. Each names its members,
// since a lookup by a variable name would cost what the shortcut saves.

/** The members by which a Text facet reads. */
interface Reads {
  readonly parse: unknown;
  readonly doParse: unknown;
}

/** The members by which it writes. */
interface Writes {
  readonly format: unknown;
  readonly doFormat: unknown;
  readonly doFormatToParts: unknown;
}

/** The members by which a stream's facet writes. */
interface Puts {
  readonly put: unknown;
  readonly doPut: unknown;
}

/** Gives the test for a Text facet's reading. */
export function readsAsBuiltIn(kind: { readonly prototype: object }): (facet: object) => boolean {
  const { parse, doParse } = kind.prototype as Reads;
  return (facet) => (facet as Reads).parse === parse && (facet as Reads).doParse === doParse;
}

/** Gives the test for a Text facet's writing. */
export function writesAsBuiltIn(kind: { readonly prototype: object }): (facet: object) => boolean {
  const { format, doFormat, doFormatToParts } = kind.prototype as Writes;
  return (facet) =>
    (facet as Writes).format === format &&
    (facet as Writes).doFormat === doFormat &&
    (facet as Writes).doFormatToParts === doFormatToParts;
}

/** Gives the test for a facet's writing to a stream. */
export function putsAsBuiltIn(kind: { readonly prototype: object }): (facet: object) => boolean {
  const { put, doPut } = kind.prototype as Puts;
  return (facet) => (facet as Puts).put === put && (facet as Puts).doPut === doPut;
}
