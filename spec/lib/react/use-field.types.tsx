import { bounded, dateFormat, moneyFormat, numberFormat } from 'imbue-js';
import type { DateFields, Money } from 'imbue-js';
import { useField } from 'imbue-js/react';
import { useState } from 'react';

export function Form() {
  const [value, onValue] = useState<Money | null>();
  const [day, setDay] = useState<DateFields | null>();
  const price = useField(bounded(moneyFormat(), { min: 10, max: '5000' }), { value, onValue });
  useField(bounded(dateFormat(), { min: '1900-01-01', max: new Date() }), { value: day, onValue: setDay });
  useField(dateFormat(), { defaultValue: '2031-03-09', min: day });
  // @ts-expect-error A number field gives no Money.
  useField(numberFormat(), { onValue });
  // @ts-expect-error The hook returns its warning.
  useField(numberFormat(), { onWarning: console.log });
  // @ts-expect-error A number has no date as a bound.
  bounded(numberFormat(), { min: new Date() });
  return <input {...price.inputProps} aria-label={price.warning} />;
}
