// Checked by tsc alone.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import { formatMoney, formatNumber, locale, moneyFormat, numberFormat } from 'imbue-js';
import type { Money, NumberOptions } from 'imbue-js';

const de = locale('de');
declare const fromIntl: Intl.NumberFormatOptions;
formatNumber(new Decimal(1), de, fromIntl);
formatMoney(new Big(1), de, fromIntl);

declare const ours: NumberOptions;
export const forIntl = new Intl.NumberFormat('de', ours);

export const count: StandardSchemaV1<string, number> = numberFormat(de);
export const price: StandardSchemaV1<string, Money> = moneyFormat(de);

// @ts-expect-error A number format gives no Money.
export const mistaken: StandardSchemaV1<string, Money> = numberFormat(de);
// @ts-expect-error There is no such notation.
formatNumber(1, de, { notation: 'short' });
// @ts-expect-error There is no such option.
formatNumber(1, de, { decimals: 2 });
// @ts-expect-error A date is no number.
formatNumber(new Date(), de);
