import { formatNumber, locale } from 'imbue-js';

if (formatNumber(1234.5, locale('de-DE')) !== '1.234,5') process.exitCode = 1;
