import type { IosFormat } from '../ios.js';
import { TimePunct } from './time-punct.js';

/** The key of the `TimePunct` that a `TimePut` or `TimeGet` was made with. A private member would not show through a proxy. */
export const OWN_PUNCT: unique symbol = /* @__PURE__ */ Symbol('punct');

/** A facet's own names and patterns, or else the stream's. */
export function punctOf(facet: { readonly [OWN_PUNCT]: TimePunct | undefined }, ios: IosFormat): TimePunct {
  return facet[OWN_PUNCT] ?? ios.getloc().use(TimePunct);
}
