// Gives the tests' scripts the package's names, and a form to bind.
import { dateFormat, locale, moneyFormat, numberFormat } from 'imbue-js';
import { bindField } from 'imbue-js/field';

const input = document.querySelector('input')!;
const heard = { values: [] as unknown[], warnings: [] as string[], submitted: [] as unknown[], changes: 0 };

input.addEventListener('change', () => heard.changes++);
input.form!.addEventListener('submit', (event) => {
  event.preventDefault();
  heard.submitted.push(new FormData(input.form!).get('field'));
});

function bind(format: Parameters<typeof bindField>[1], options: object = {}): void {
  const field = bindField(input, format, {
    onValue: (value) => heard.values.push(value),
    onWarning: (warning) => heard.warnings.push(warning),
    ...options,
  });
  Object.assign(window, { field });
}

const [de, india, egypt] = ['de-DE', 'en-IN', 'ar-EG'].map((tag) => locale(tag));
Object.assign(window, {
  input,
  heard,
  bind,
  bindField,
  dateFormat,
  moneyFormat,
  numberFormat,
  de,
  india,
  egypt,
});
