import { moneyFromJSON } from 'imbue-js';
import german from 'imbue-js/errors/de';
import french from 'imbue-js/errors/fr';
import { createUseField } from 'imbue-js/react';
import { StrictMode, useEffect, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { LABELS } from './labels.js';
import { LOCALES, rulesFor } from './rules.js';
import type { Answer, Language } from './rules.js';

const useField = createUseField([german, french]);

function Invoices() {
  const [language, setLanguage] = useState<Language>('en');
  const [{ invoices, problems }, setAnswer] = useState<Answer>({ invoices: [], problems: [] });
  const labels = LABELS[language];
  const rules = useMemo(() => rulesFor(LOCALES[language]), [language]);
  const fields = { date: useField(rules.date), amount: useField(rules.amount) };

  async function ask(path: string, body?: BodyInit) {
    const response = await fetch(`${path}?language=${language}`, { method: body ? 'POST' : 'GET', body });
    setAnswer((await response.json()) as Answer);
  }
  useEffect(() => void ask('/invoices'), []);

  return (
    <div lang={language}>
      <nav>
        {(Object.keys(LABELS) as Language[]).map((each) => (
          <button key={each} lang={each} aria-pressed={each === language} onClick={() => setLanguage(each)}>
            {LABELS[each].name}
          </button>
        ))}
      </nav>
      <form action={(form) => ask('/invoices', JSON.stringify(Object.fromEntries(form)))}>
        <label>
          {labels.customer} <input name="customer" required />
        </label>
        {(['date', 'amount'] as const).map((name) => (
          <label key={name}>
            {labels[name]} <input name={name} required {...fields[name].inputProps} />
            <span role="alert">{fields[name].warning}</span>
          </label>
        ))}
        <button>{labels.add}</button>
      </form>
      <label>
        {labels.import}{' '}
        <input
          type="file"
          onChange={({ target: { files } }) => files?.[0] && void ask('/import', files[0])}
        />
      </label>
      <ul role="alert">
        {problems.map((problem, index) => (
          <li key={index}>{problem}</li>
        ))}
      </ul>
      <table>
        <tbody>
          {invoices.map(({ customer, date, amount }, index) => (
            <tr key={index}>
              <td>{customer}</td>
              <td>{rules.date.format(date)}</td>
              <td>{rules.amount.format(moneyFromJSON(amount))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <a href={`/export?language=${language}`}>{labels.export}</a>
    </div>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Invoices />
  </StrictMode>,
);
