// A user's type that streams write and read in their locale, through TimePut and TimeGet.
//   echo 9.3.2031 | LC_ALL=de_DE.UTF-8 npx tsx examples/date-class.ts
import { endl, gmtime, IosBase, IStreamSentry, locale, OStreamSentry } from 'imbue-js';
import { TimeGet, timegm, TimePut, useFacet } from 'imbue-js';
import type { IStream, OStream } from 'imbue-js';
import { cerr, cin, cout } from 'imbue-js/node';

class CalendarDate {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {}

  insertInto(out: OStream): void {
    const sentry = new OStreamSentry(out);
    if (sentry.ok) {
      // The round trip fills in the weekday.
      const tm = gmtime(timegm({ tmYear: this.year - 1900, tmMon: this.month - 1, tmMday: this.day }));
      useFacet(TimePut, out.getloc()).put(out, out, out.fill(), tm, '%A %x');
    }
    sentry.close();
  }

  static extractFrom(input: IStream): CalendarDate | undefined {
    if (!new IStreamSentry(input).ok) return undefined;
    const { value, state } = useFacet(TimeGet, input.getloc()).getDate(input.rdbuf()!, input);
    input.setstate(state);
    // TimeGet takes 31 February, as C++ does.
    if (gmtime(timegm(value)).tmMday !== value.tmMday) input.setstate(IosBase.failbit);
    return new CalendarDate(value.tmYear + 1900, value.tmMon + 1, value.tmMday);
  }
}

cin.imbue(locale(''));
const date = cin.extract(CalendarDate);
if (date) {
  for (const name of ['en-US', 'fr', 'ja', 'th']) {
    cout.imbue(locale(name));
    cout.insert(date, endl);
  }
} else {
  cerr.insert(`Not a date in the locale ${cin.getloc().name()}`, endl);
  process.exitCode = 1;
}
