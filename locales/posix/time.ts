import type { CivilDate } from '../../facets/time/civil.js';
import type { Era, Names, TimePunctOptions } from '../../facets/time/time-data.js';
import type { Definition } from './definition.js';

/** Reads LC_TIME. */
export function readTime(definition: Definition): TimePunctOptions {
  const names = (wideKeyword: string, shortKeyword: string, length: number): Names | undefined => {
    const [wide, abbreviated] = [definition.list(wideKeyword, length), definition.list(shortKeyword, length)];
    return wide && { wide, abbreviated: abbreviated ?? wide };
  };
  const months = names('mon', 'abmon', 12);
  const standalone = { wide: definition.list('alt_mon', 12), abbreviated: definition.list('ab_alt_mon', 12) };
  return {
    months: months && { ...months, standalone },
    weekdays: names('day', 'abday', 7),
    amPm: definition.list('am_pm', 2),
    patterns: {
      c: definition.text('d_t_fmt'),
      x: definition.text('d_fmt'),
      X: definition.text('t_fmt'),
      r: definition.text('t_fmt_ampm'),
      Ec: definition.text('era_d_t_fmt'),
      Ex: definition.text('era_d_fmt'),
      EX: definition.text('era_t_fmt'),
    },
    eras: definition.list('era')?.map((era) => readEra(era, definition)),
    altDigits: definition.list('alt_digits'),
  };
}

// era = ('+' | '-') ':' offset ':' date ':' (date | '+*' | '-*') ':' name ':' pattern; date = year '/' month '/' day
function readEra(text: string, definition: Definition): Era {
  const match = /^([+-]):(-?\d{1,9}):([^:]+):([^:]+):([^:]*):(.*)$/.exec(text);
  const [, sign, offset, from = '', to = '', name = '', pattern = ''] = match ?? [];
  const start = readDate(from);
  const end = /^[+-]\*$/.test(to)
    ? { year: to === '+*' ? Infinity : -Infinity, month: 1, day: 1 }
    : readDate(to);
  if (!start || !end) throw definition.problem('era', 'needs direction:offset:start:end:name:pattern');
  // POSIX's sign tells how numbers change from start to end, and the end may lie in the past.
  const runsForward = (end.year - start.year || end.month - start.month || end.day - start.day) >= 0;
  return {
    name,
    pattern,
    start,
    end,
    firstYear: Number(offset),
    direction: (sign === '+') === runsForward ? 1 : -1,
  };
}

function readDate(text: string): CivilDate | undefined {
  const [, year, month, day] = /^(-?\d{1,9})\/(\d\d?)\/(\d\d?)$/.exec(text)?.map(Number) ?? [];
  // POSIX has no year 0: -1 is 1 BC.
  return year === undefined ? undefined : { year: year < 0 ? year + 1 : year, month: month!, day: day! };
}
