import { format, IStringStream, OStringStream } from 'imbue-js';
import { Day, durationLong, fromStream, HhMmSs, localClock, milliseconds, parse } from 'imbue-js/chrono';
import { seconds, steadyClock, systemClock, timePoint, utcClock, YearMonthDay } from 'imbue-js/chrono';
import type { Duration, LocalTime, Milliseconds, Minutes, Seconds, SysTime } from 'imbue-js/chrono';
import { locateZone, ZonedTime } from 'imbue-js/chrono';
import type { TimeZone } from 'imbue-js/chrono';
import type { IStream } from 'imbue-js';

const input = new IStringStream('');
const now = systemClock.now();

format('{:%F %T} {:*>12L%H:%M} {} {:%d}', now, seconds(1), new YearMonthDay(2016, 5, 29), new Date());
new OStringStream().insert(durationLong, seconds(1), now, new Date());

input.extract(milliseconds) satisfies Duration<Milliseconds> | undefined;
input.extract(parse('%T', seconds)) satisfies Duration<Seconds> | undefined;
input.extract(parse('%F', YearMonthDay)) satisfies YearMonthDay | undefined;
input.extract(parse('%F', timePoint(systemClock, seconds))) satisfies SysTime<Seconds> | undefined;
fromStream(input, '%F', timePoint(localClock, seconds))?.value satisfies LocalTime<Seconds> | undefined;
fromStream(input, '%d %z', Day)?.offset satisfies Duration<Minutes> | undefined;

// @ts-expect-error a number has no fields
format('{:%F %T}', 5);
// @ts-expect-error a clock is no value
new OStringStream().insert(systemClock);
// @ts-expect-error parsing may fail
input.extract(parse('%T', seconds)).count();
// @ts-expect-error another unit
input.extract(parse('%T', seconds)) satisfies Duration<Milliseconds> | undefined;
// @ts-expect-error another clock
input.extract(parse('%F', timePoint(utcClock, seconds))) satisfies SysTime | undefined;
// @ts-expect-error a value, where its type is wanted
parse('%T', seconds(0));
// @ts-expect-error a clock needs a unit
parse('%F', systemClock);
// @ts-expect-error the steady clock has no dates
parse('%F', timePoint(steadyClock, seconds));
// @ts-expect-error C++ has no from_stream for it
parse('%T', HhMmSs);

declare const weekNumber: { fromStream(input: IStream, pattern: string): { value: number } | undefined };
input.extract(parse('%V', weekNumber)) satisfies number | undefined;

const ship = { getInfo: () => ({ offset: seconds(0), abbrev: 'SHIP' }), knots: 12 };
new ZonedTime(ship, now).getTimeZone().knots satisfies number;
new ZonedTime('UTC', now).getTimeZone() satisfies TimeZone;
new ZonedTime('UTC', new ZonedTime(ship, now)) satisfies ZonedTime;
new ZonedTime(now) satisfies ZonedTime;
new ZonedTime<Seconds>(Math.random() ? 'UTC' : locateZone('UTC')).getTimeZone() satisfies TimeZone;
new ZonedTime(Math.random() ? 'UTC' : locateZone('UTC'), now).getTimeZone() satisfies TimeZone;
// @ts-expect-error a zone must tell its offset
new ZonedTime({ name: () => 'ship' }, now);
