export { FormatError, LocaleError } from '../facets/errors.js';
export type { LocaleErrorCode } from '../facets/errors.js';
export { Facet, FacetId } from '../facets/facet.js';
export type { Category, FacetClass, FacetSource } from '../facets/facet.js';
export type { Cursor } from '../facets/cursor.js';
export type { IosFormat, ReadResult, Sink } from '../facets/ios.js';
export { bool, char, float32, float64, pointer, word } from '../facets/value-types.js';
export { int8, int16, int32, int64, uint8, uint16, uint32, uint64 } from '../facets/value-types.js';
export type { Numeric, NumericType, Typed, ValueType } from '../facets/value-types.js';

export type { Grouping } from '../facets/numeric/grouping.js';
export type { CompactStep, CompactSteps, Layout, PluralForms } from '../facets/numeric/layout.js';
export { NumGet } from '../facets/numeric/num-get.js';
export { NumPunct } from '../facets/numeric/num-punct.js';
export type { NumPunctOptions } from '../facets/numeric/punct-options.js';
export { NumPut } from '../facets/numeric/num-put.js';
export { NumText } from '../facets/numeric/num-text.js';
export type { NumberStyle } from '../facets/numeric/num-text.js';

export { MoneyGet } from '../facets/monetary/money-get.js';
export { MoneyPunct, MoneyPunctIntl } from '../facets/monetary/money-punct.js';
export type { CurrencyStyle, MoneyPunctOptions } from '../facets/monetary/punct-options.js';
export { MoneyPut } from '../facets/monetary/money-put.js';
export type { MinorUnits } from '../facets/monetary/money-put.js';
export { MoneyText } from '../facets/monetary/money-text.js';
export type { MoneyStyle } from '../facets/monetary/money-text.js';
export type { MoneyPart, MoneyPattern } from '../facets/monetary/pattern.js';

export { getMoney, putMoney } from './stream/manipulators/money.js';

export * from './everyday/index.js';
export * from './format/index.js';
export * from './locales.js';
export * from './scan/index.js';
export * from './stream/async/index.js';
export * from './stream/index.js';
export * from './text.js';
export * from './time.js';
