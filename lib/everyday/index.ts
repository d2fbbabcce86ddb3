export type { RoundingMode } from '../../facets/numeric/digits/round.js';
export type { Money, MoneyOptions } from './money-codec.js';
export { formatMoney, moneyFormat, parseMoney } from './money-format.js';
export type { MoneyFormat } from './money-format.js';
export { formatNumber, numberFormat, parseNumber } from './number-format.js';
export type { NumberFormat, NumberOptions } from './number-format.js';
export type { DigitOptions, NumberInput } from './number-writer.js';
export { ParseError } from './parse-error.js';
export type { ParseErrorCode, ParseResult } from './parse-error.js';
