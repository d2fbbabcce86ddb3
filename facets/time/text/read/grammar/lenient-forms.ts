// The dates that `lenient` adds, in strftime's notation. A two-digit year may have four digits too.

/** What may stand between day, month and year. */
export const SEPARATORS: readonly string[] = ['.', '/', '-', ' '];

/** Patterns of dates. */
export interface LenientDates {
  readonly dates: readonly string[];
  /** Those whose month is a name. */
  readonly named: readonly string[];
  /** Those that may give a text of the others a second meaning. */
  readonly rivals: readonly string[];
}

function separated(...fields: string[]): string[] {
  // A style's last dot may be left out.
  return SEPARATORS.map((separator) => fields.join(separator) + (separator === '.' ? '.' : ''));
}

function numbers(order: string, year: string): string[] {
  return separated(...[...order].map((letter) => (letter === 'y' ? year : letter === 'M' ? '%-m' : '%-d')));
}

/** The dates for a locale whose numbers have an order such as `dMy`, and perhaps a second one. */
export function lenientDates(order: string, otherOrder: string | undefined): LenientDates {
  const dayFirst = [...separated('%-d', '%b', '%y'), '%-d. %b %y'];
  const monthFirst = [...separated('%b', '%-d', '%y'), '%b %-d, %y'];
  const leadsWithYear = order.startsWith('y');
  const yearFirst = separated(leadsWithYear ? '%y' : '%Y', '%b', '%-d');
  const otherNumbers =
    otherOrder === undefined ? [] : numbers(otherOrder, otherOrder.startsWith('y') ? '%Y' : '%y');
  return {
    dates: [...(order.length === 3 ? numbers(order, '%y') : []), ...numbers('yMd', '%Y'), ...otherNumbers],
    named: [...yearFirst, ...dayFirst, ...monthFirst, '%a, %-d %b %y', '%a, %b %-d, %y'],
    rivals: [...otherNumbers, ...(leadsWithYear ? dayFirst : [])],
  };
}
