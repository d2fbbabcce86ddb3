// What the scripts of every test page may name. `problems` gathers all that goes wrong in the page.
import { bounded, dateFormat, moneyFormat, numberFormat } from 'imbue-js';
import egypt from 'imbue-js/locales/ar-EG';
import de from 'imbue-js/locales/de-DE';
import india from 'imbue-js/locales/en-IN';
import france from 'imbue-js/locales/fr-FR';
import { tickets } from './tickets.js';

const problems: string[] = [];
addEventListener('error', ({ message }) => problems.push(message));
addEventListener('securitypolicyviolation', ({ violatedDirective }) => problems.push(violatedDirective));
console.error = (...words) => problems.push(words.join(' '));

export const globals = {
  problems,
  bounded,
  dateFormat,
  moneyFormat,
  numberFormat,
  tickets,
  de,
  egypt,
  france,
  india,
};
