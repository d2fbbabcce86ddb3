// What may follow a standard date.
//   RFC 9557: date-time ["[" ["!"] zone "]"] {"[" ["!"] key "=" value "]"}
//   e-mail:   date-time ["(" comment ")"]
import { CALENDAR_IDS } from '../../calendars/ids.js';
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import type { Conflict } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import { offsetsOfLocal } from '../../zones/local-time.js';
import { zoneOf } from '../../zones/zone-of.js';
import type { Zone } from '../../zones/zone.js';

const SUFFIXES = /^(?:\[!?([\w./+:-]+)\])?((?:\[!?[a-z_][a-z\d_-]*=[a-zA-Z\d-]+\])*)\s*$/;
const COMMENT = /^\([^()]*\)\s*$/;

/** Where the suffixes or the comment of a text start, or -1. */
export function suffixStart(text: string): number {
  const bracket = text.indexOf('[');
  if (bracket > 0) return /^\s*\d{4}-?[\dW]/.test(text) && SUFFIXES.test(text.slice(bracket)) ? bracket : -1;
  const comment = text.indexOf('(');
  return comment > 0 && COMMENT.test(text.slice(comment)) ? comment : -1;
}

function conflict(reason: string, expected: string): Conflict {
  return { field: Field.zoneSuffix, reason, expected };
}

function knownZone(name: string): Zone | undefined {
  try {
    return zoneOf(name);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Holds the moment that `head` spells against what follows it. A zone gives a time without an offset its own. */
export function applySuffix(head: string, suffix: string, moment: Moment): Conflict | undefined {
  if (suffix.startsWith('('))
    return moment.has & Has.offset ? undefined : conflict('leftover', 'an offset before a comment');
  const [, name, tags = ''] = SUFFIXES.exec(suffix)!;
  // The date is ISO 8601's whatever calendar the tag prefers.
  for (const [, key, value] of tags.matchAll(/\[!([^=]+)=([^\]]+)/g)) {
    if (key !== 'u-ca' || !CALENDAR_IDS.some((id) => id === value))
      return conflict('critical-suffix', 'no suffix with "!" but a zone or a known calendar');
  }
  if (name === undefined) return undefined;
  const zone = knownZone(name);
  if (!zone) return conflict('unknown-zone', 'a zone such as [Europe/Berlin]');
  // Z gives the instant and says nothing of the local offset.
  if (!(moment.has & Has.hour) || /(z|-00:?00)\s*$/i.test(head)) return undefined;
  if (moment.has & Has.offset) {
    // An offset in the text has no seconds.
    const agrees = Math.abs(zone.offsetAt(moment.seconds() - moment.offset) - moment.offset) < 60;
    return agrees ? undefined : conflict('contradiction', 'a zone that has this offset at that time');
  }
  const offsets = offsetsOfLocal(zone, moment.seconds());
  if (offsets.result === 'nonexistent')
    return conflict('skipped-time', `a time that ${zone.name} does not skip`);
  if (offsets.result === 'ambiguous')
    return conflict('repeated-time', `an offset for a time that ${zone.name} has twice`);
  if (offsets.result === 'unique') moment.setOffset(offsets.offset);
  return undefined;
}
