// A compiled zone, such as /etc/localtime, in the TZif format of RFC 9636:
//
//   file   = block, with 32-bit times [block, with 64-bit times, "\n" POSIX rule "\n"]
//   block  = header, times, the type of each, types, abbreviations, leap seconds, two lists of flags
//   header = "TZif", version, 15 unused bytes, six 32-bit counts
//   type   = 32-bit offset, whether it is daylight saving, where its abbreviation starts

import { stringOfUnits } from '../../../facets/ctype/conversion.js';
import { LocaleError } from '../../../facets/errors.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { civilFromDays } from '../../../facets/time/civil.js';
import { SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import { readPosixRule } from './posix-rule.js';
import { appendChange, daylightSetting } from './transitions.js';
import type { History, Setting, Transition } from './transitions.js';
import { badData, MAX_OFFSET } from './tzdata-fields.js';

const COUNTS_AT = 20;
const HEADER_SIZE = 44;
const TYPE_SIZE = 6;
/** The end of the year 9999. A rule is expanded up to a file's last change, so that must be near. */
const MAX_TIME = 253_402_300_800;

interface LocalTimeType {
  readonly offset: number;
  readonly isDst: boolean;
  readonly abbrev: string;
}

interface Block {
  /** The first begins at `-Infinity`. */
  readonly changes: readonly { readonly begin: number; readonly type: LocalTimeType }[];
  /** Where the block ends in the file. */
  readonly end: number;
}

/** The zone in a file, which `path` names in errors. Throws a `LocaleError` if it is malformed. */
export function readZoneFile(bytes: Uint8Array, path: string): History {
  const first = readBlock(bytes, 0, 4, path);
  const isVersion1 = bytes['TZif'.length] === 0;
  const block = isVersion1 ? first : readBlock(bytes, first.end, 8, path);
  const listed = transitionsOf(block);
  const footer = isVersion1 ? '\n\n' : textOf(bytes, block.end, bytes.length);
  if (footer === '\n\n') return continued(listed, undefined);
  const rule = readPosixRule(/^\n(.*)\n/.exec(footer)?.[1] ?? '');
  if (!rule) throw badData('A bad last rule', path);
  return block.changes.length === 1 ? rule : continued(listed, rule, block.changes.at(-1)!.begin);
}

/** The listed changes, and then the rule's after the last time that the file lists. */
function continued(listed: Transition[], rule: History | undefined, since = listed.at(-1)!.begin): History {
  return {
    lastIrregularYear: civilFromDays(Math.floor(Math.max(0, since) / SECONDS_PER_DAY)).year,
    transitionsTo(lastYear) {
      const transitions = [...listed];
      for (const change of rule?.transitionsTo(lastYear) ?? []) {
        if (change.begin > since) appendChange(transitions, change);
      }
      return transitions;
    },
  };
}

function readBlock(bytes: Uint8Array, start: number, timeSize: 4 | 8, path: string): Block {
  const timesAt = start + HEADER_SIZE;
  if (bytes.length < timesAt || textOf(bytes, start, start + 4) !== 'TZif')
    throw badData('No TZif header', path);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = (index: number): number => view.getUint32(start + COUNTS_AT + 4 * index);
  const [flagCount, leapCount, timeCount] = [count(0) + count(1), count(2), count(3)];
  const [typeCount, abbrevsSize] = [count(4), count(5)];
  if (leapCount > 0) {
    const problem = `The zone ${excerpt(path, path.length)} counts leap seconds, which system time does not`;
    throw new LocaleError('unsupported', problem);
  }
  const indexesAt = timesAt + timeCount * timeSize;
  const typesAt = indexesAt + timeCount;
  const abbrevsAt = typesAt + typeCount * TYPE_SIZE;
  const end = abbrevsAt + abbrevsSize + flagCount;
  if (end > bytes.length) throw badData('A file that is cut short', path);

  const abbrevs = textOf(bytes, abbrevsAt, abbrevsAt + abbrevsSize);
  const typeOf = (index: number): LocalTimeType => {
    const at = typesAt + index * TYPE_SIZE;
    if (index >= typeCount || Math.abs(view.getInt32(at)) > MAX_OFFSET)
      throw badData('A bad time type', path);
    const abbrev = abbrevs.slice(bytes[at + 5]).split('\0', 1)[0]!;
    return { offset: view.getInt32(at), isDst: bytes[at + 4] !== 0, abbrev };
  };
  const changes = [{ begin: -Infinity, type: typeOf(0) }];
  for (let i = 0; i < timeCount; i++) {
    const at = timesAt + i * timeSize;
    const begin = timeSize === 4 ? view.getInt32(at) : Number(view.getBigInt64(at));
    if (begin <= changes.at(-1)!.begin || begin > MAX_TIME) throw badData('A bad time of change', path);
    changes.push({ begin, type: typeOf(bytes[indexesAt + i]!) });
  }
  return { changes, end };
}

/** A file does not say how much daylight saving there is, so that is taken from the standard time before it. */
function transitionsOf({ changes }: Block): Transition[] {
  const transitions: Transition[] = [];
  let standardOffset = changes[0]!.type.offset;
  for (const { begin, type } of changes) {
    const { offset, isDst, abbrev } = type;
    if (!isDst) standardOffset = offset;
    const setting: Setting = isDst
      ? daylightSetting(offset, standardOffset, abbrev)
      : { offset, save: 0, abbrev };
    // Some files start with a change at the Big Bang.
    appendChange(transitions, { begin: Number.isSafeInteger(begin) ? begin : -Infinity, setting });
  }
  return transitions;
}

/** RFC 9636 has only ASCII in a file's texts. */
function textOf(bytes: Uint8Array, start: number, end: number): string {
  return stringOfUnits(bytes.subarray(start, end));
}
