import { registerFormatter } from '../../format/protocol.js';
import { registerStreamAdapter } from '../../stream/protocols.js';
import { systemClock } from '../clocks/system.js';
import { chronoFormatter } from '../text/formatter.js';

declare module '../../format/protocol.js' {
  interface Formatters {
    /** Once `registerDateAdapter` has been called. */
    Date: Date;
  }
}

declare module '../../stream/protocols.js' {
  interface StreamAdapters {
    /** Once `registerDateAdapter` has been called. */
    Date: Date;
  }
}

/**
 * Lets `format` and `insert` write a `Date`, as a system time in milliseconds: in UTC.
 *
 * @example
 * registerDateAdapter();
 * format('{:%F %R}', new Date(0)); // '1970-01-01 00:00'
 */
export function registerDateAdapter(): void {
  registerFormatter(Date, {
    parse: (context) => chronoFormatter.parse(context),
    format: (date, spec, context) => chronoFormatter.format(systemClock.fromDate(date), spec, context),
  });
  registerStreamAdapter(Date, { insert: (out, date) => systemClock.fromDate(date).insertInto(out) });
}
