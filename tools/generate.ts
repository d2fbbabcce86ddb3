// Writes the generated/ folders from the CLDR, Unicode and time zone data.
import { generateCurrencyDigits } from './currency-digits.js';
import { generateTzdb } from './tzdb.js';
import { generateWideCharacters } from './wide-characters.js';

generateCurrencyDigits();
generateTzdb();
generateWideCharacters();
// The CLDR reader imports the currencies' digits, so it can load only now.
(await import('./locales.js')).generateLocales();
