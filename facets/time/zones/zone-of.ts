import { BoundedCache } from '../../support/bounded-cache.js';
import { describe } from '../../support/excerpt.js';
import { requireDateFormat } from '../intl-format.js';
import { offsetSeconds } from './offset.js';
import { fixedZone, HOST_ZONE, intlZone } from './runtime-zones.js';
import { ZONE } from './zone.js';
import type { TimeZoneOption, Zone } from './zone.js';

const MAX_NAME_LENGTH = 100;
const zones = /* @__PURE__ */ new BoundedCache<string, Zone>(64);

/** The zone of a `timeZone` option. Without one it is the host's. */
export function zoneOf(option: TimeZoneOption | undefined): Zone {
  if (option === undefined) return HOST_ZONE;
  if (typeof option === 'string' && option.length <= MAX_NAME_LENGTH) return zones.get(option, namedZone);
  if (typeof option === 'object' && option !== null && ZONE in option) return option[ZONE];
  throw notAZone(option);
}

function namedZone(name: string): Zone {
  const offset = name === 'UTC' ? 0 : offsetSeconds(name);
  if (offset !== undefined) return fixedZone(name, offset);
  requireDateFormat(`the rules of the zone ${describe(name)}`);
  try {
    return intlZone(name);
  } catch (cause) {
    throw notAZone(name, { cause });
  }
}

function notAZone(option: unknown, options?: ErrorOptions): RangeError {
  return new RangeError(`timeZone must be a name such as Europe/Berlin, not ${describe(option)}`, options);
}
