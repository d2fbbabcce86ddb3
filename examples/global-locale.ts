// Global localization: one call at the start makes every stream follow the user's locale.
//   LC_ALL=de_DE.UTF-8 npx tsx examples/global-locale.ts
import { endl, fixed, Locale, locale, OStringStream, setprecision } from 'imbue-js';
import { cerr, cin, clog, cout } from 'imbue-js/node';

/** Knows nothing of locales: a new stream starts with the global one. */
function distance(kilometres: number): string {
  return new OStringStream().insert(fixed, setprecision(1), kilometres, ' km').str();
}

Locale.global(locale(''));
// The standard streams were made before that call.
for (const stream of [cin, cout, cerr, clog]) stream.imbue(Locale.global());

cout.insert(1_000_000, ' steps make ', distance(762.5), endl);
