// Writes the generated/ folders from the CLDR and time zone data.
import { generateCurrencyDigits } from './currency-digits.js';
import { generateTzdb } from './tzdb.js';

generateCurrencyDigits();
generateTzdb();
// The CLDR reader imports the currencies' digits, so it can load only now.
(await import('./locales.js')).generateLocales();
