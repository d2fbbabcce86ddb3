import { dateFormat, locale, moneyFormat, moneyToJSON } from 'imbue-js';
import type { DateFields, Money } from 'imbue-js';
import { StrictMode, useMemo, useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { createRoot } from 'react-dom/client';
import { Field } from './field.js';

const LOCALES = ['de-DE', 'en-IN', 'ar-EG'];

function Transfer(): ReactNode {
  const [tag, setTag] = useState('de-DE');
  const euros = useMemo(() => moneyFormat(locale(tag), { currency: 'EUR' }), [tag]);
  const days = useMemo(() => dateFormat(locale(tag), { dateStyle: 'short' }), [tag]);
  const [amount, setAmount] = useState<Money | null | undefined>(null);
  const [born, setBorn] = useState<DateFields | null | undefined>({ year: 1965, month: 3, day: 9 });
  const [sent, setSent] = useState('');

  // The browser submits only a form whose fields are valid.
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    setSent(JSON.stringify({ amount: moneyToJSON(amount!), born }));
    setAmount(null);
  }

  return (
    <form onSubmit={submit}>
      <label>
        Locale{' '}
        <select value={tag} onChange={(event) => setTag(event.target.value)}>
          {LOCALES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <Field label="Amount" format={euros} value={amount} onValue={setAmount} min="0.01" required />
      <Field label="Date of birth" format={days} value={born} onValue={setBorn} />
      <button>Send</button> <output>{sent}</output>
    </form>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Transfer />
  </StrictMode>,
);
