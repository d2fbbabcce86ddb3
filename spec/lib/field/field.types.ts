import { dateFormat, moneyFormat, numberFormat } from 'imbue-js';
import type { Money } from 'imbue-js';
import { bindField } from 'imbue-js/field';

declare const input: HTMLInputElement;

const price = bindField(input, moneyFormat(), {
  min: 0,
  max: '99.99',
  onValue: (money) => money?.minorUnits,
});
price.value = '1234.50';
price.value satisfies Money | null | undefined;
bindField(input, dateFormat(), { max: new Date() }).value?.year satisfies number | undefined;

// @ts-expect-error A number field has no date as a bound.
bindField(input, numberFormat(), { min: new Date() });
// @ts-expect-error The value may be missing.
bindField(input, numberFormat(), { onValue: (value: number) => value });
bindField(input, dateFormat()).value = '2031-03-09';
