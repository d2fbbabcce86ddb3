import { formatNumber } from 'imbue-js';
import de from 'imbue-js/locales/de-DE';

if (formatNumber(1234.5, de) !== '1.234,5') process.exitCode = 1;
