/** The members by which a Text facet reads. */
interface Reads {
  readonly parse: unknown;
  readonly doParse: unknown;
}

/**
 * Gives a test of whether a facet still reads as its class did at first, so that a format may skip a step
 * in between. It sees subclasses, members set on an instance or on the prototype, and proxies.
 */
export function readsAsBuiltIn(kind: { readonly prototype: object }): (facet: object) => boolean {
  const { parse, doParse } = kind.prototype as Reads;
  return (facet) => (facet as Reads).parse === parse && (facet as Reads).doParse === doParse;
}
