// Gives the tests' scripts the package's names, and a form to bind.
import { bindField } from 'imbue-js/field';
import { globals } from './globals.js';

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

Object.assign(window, globals, { input, heard, bind, bindField });
