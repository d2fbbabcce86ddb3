// The six forms of timeZoneName.
import { DigitSet } from '../../../numeric/digit-set.js';
import { runtimeHasDateFormat } from '../../intl-format.js';
import { HOST_ZONE } from '../../zones/runtime-zones.js';
import { zoneOf } from '../../zones/zone-of.js';
import type { Zone } from '../../zones/zone.js';
import type { Layouts } from '../layout/layouts.js';
import type { DateComponents } from '../options.js';

/** Gives the text for an offset. `instant` is in seconds, and known only for a time in the format's zone. */
export type ZoneWriter = (offset: number, instant: number | undefined) => string;

const USUAL_OFFSETS = '+HH:mm;-HH:mm';

/** The name of a zone. Only `Intl` knows that of the host's. */
export function nameOfZone(zone: Zone): string {
  const asksIntl = zone === HOST_ZONE && runtimeHasDateFormat();
  return asksIntl ? new Intl.DateTimeFormat().resolvedOptions().timeZone : zone.name;
}

/** The runtime's own copy of a zone, unless it is a bare offset or the runtime does not know it. */
export function runtimeCopyOf(zone: Zone): Zone | undefined {
  const name = nameOfZone(zone) as string | undefined;
  try {
    return name === undefined || /^[+-]/.test(name) || !runtimeHasDateFormat() ? undefined : zoneOf(name);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** An offset in the locale's words. The short form leaves out a leading zero, and minutes that are zero. */
function offsetText({ punct, conventions }: Layouts, offset: number, isLong: boolean): string {
  const pattern = (punct.cldr().offsets ?? USUAL_OFFSETS).split(';')[offset < 0 ? 1 : 0] ?? '';
  const size = Math.abs(offset);
  const units = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const count = units[2] !== 0 ? 3 : isLong || units[1] !== 0 ? 2 : 1;
  const numbers = units.slice(0, count).map((unit, i) => `${unit}`.padStart(i === 0 && !isLong ? 1 : 2, '0'));
  const amount = pattern.replace(
    /H+([^m]*)mm(.*)/,
    (_, separator: string, rest: string) => numbers.join(separator) + (count > 1 ? rest : ''),
  );
  return punct.gmtFormat().replace('{0}', () => new DigitSet(conventions.digits).localize(amount));
}

/** Writes a zone's name where there is one, and else its offset. */
export function zoneWriter(
  layouts: Layouts,
  style: NonNullable<DateComponents['timeZoneName']>,
  zone: Zone,
): ZoneWriter {
  const isLong = style.startsWith('long');
  if (style === 'shortOffset' || style === 'longOffset')
    return (offset) => offsetText(layouts, offset, isLong);
  const named = runtimeCopyOf(zone);
  return (offset, instant) => {
    // Where the runtime's rules give another offset, its name would stand for another time.
    if (instant === undefined || named?.offsetAt(instant) !== offset)
      return offsetText(layouts, offset, isLong);
    const name = layouts.facet.zoneName(
      named.name,
      new Date(instant * 1000),
      style,
      layouts.context.language,
    );
    return /[+−–-]\p{Nd}/u.test(name) ? offsetText(layouts, offset, isLong) : name;
  };
}
