// Reads numbers as the user's locale writes them, and writes them as programs do.
//   echo 3.456,78 | LC_ALL=de_DE.UTF-8 npx tsx examples/number-filter.ts    prints 3456.78
import { endl, float64, Locale, locale, setprecision, ws } from 'imbue-js';
import { cerr, cin, cout } from 'imbue-js/node';

cin.imbue(locale(''));
cout.imbue(Locale.classic);
// The default of six digits would round 1.234.567,89.
cout.insert(setprecision(15));

// Looking for the end before each number tells a bad last number from a clean end.
for (let count = 1; !cin.extract(ws).eof(); count++) {
  const value = cin.extract(float64);
  if (value === undefined) {
    const reason = cin.bad() ? String(cin.cause()) : `not a number in the locale ${cin.getloc().name()}`;
    cerr.insert('Item ', count, ': ', reason, endl);
    process.exit(1);
  }
  cout.insert(value, '\n');
}
