// Reads dates and times through the TimeText facet: by a pattern made from the cell's shape, or else in
// one of the locale's own styles.
import type { Refusal } from '../../../facets/parse-error.js';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import { memoize } from '../../../facets/support/memoize.js';
import type { DateOptions } from '../../../facets/time/text/options.js';
import { TimePunct } from '../../../facets/time/time-punct.js';
import { Locale } from '../../../locales/locale.js';
import { dateFormat } from '../../everyday/date-format.js';
import type { DateFormat } from '../../everyday/date-format.js';
import type { DateColumnFormat, DateOrder } from '../column.js';
import { haveOneShape, layoutsOf, separatorIn, shapeOf, timeLayoutsOf, wordsIn } from './date-shape.js';
import type { DateLayout, IsName } from './date-shape.js';
import { either, lazily, onlyReading, refuseAmbiguous, refuseCell } from './form.js';
import type { Form } from './form.js';
import { isoDate, isoTime } from './iso-text.js';
import { hasLeadingPair, swapLeadingPair } from './leading-pair.js';
import type { Settings } from './settings.js';

/** Every order. */
export const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

/** The orders in words. */
export const ORDER_NAMES: Readonly<Record<DateOrder, string>> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

const YEAR_BEFORE_TAIWANS_FIRST = 1911;
const MAX_SHAPES = 256;
const MAX_SHAPE_LENGTH = 80;

/** The order of the fields in one of a locale's styles. */
export function orderOfStyle(locale: Locale, style: 'short' | 'long'): DateOrder {
  const pattern = locale.use(TimePunct).dateStyle(style);
  const [day, month, year] = [/%\W?O?[de]/, /%\W?[EO]?[mbBD]/, /%\W?E?[yYF]/].map((field) => {
    const index = pattern.search(field);
    return index < 0 ? Infinity : index;
  }) as [number, number, number];
  if (year < day && year < month) return 'ymd';
  return day < month ? 'dmy' : 'mdy';
}

/** Whether a form refuses a cell only because its day is too large, as in 31/04 and 32/01. */
export function isNearMiss(form: Form, text: string): boolean {
  const earlier = text.replace(/\b(?:29|30|31)\b|^[3-6]\d\b|^00\b|^99\b/g, '28');
  return earlier !== text && form(earlier).ok;
}

/** A locale with English names, which exports use in any country. */
const inEnglish = /* @__PURE__ */ memoize((locale: Locale) => locale.combine(TimePunct, Locale.classic));

const formatsOf = /* @__PURE__ */ memoize((_: Locale) => new BoundedCache<string, DateFormat>(MAX_SHAPES));

/** Columns share their formats, since building one takes as long as reading a thousand cells. */
function formatOf(locale: Locale, options: DateOptions): DateFormat {
  return formatsOf(locale).get(JSON.stringify(options), () => dateFormat(locale, options));
}

function isTaiwan(locale: Locale): boolean {
  return /^zh[-_](?:Hant[-_])?TW/.test(locale.name());
}

/** Taiwan's year 99 is 2010, so there two digits that fall in the last century have two readings. */
function withoutLastCentury(form: Form): Form {
  return (text) => {
    const result = form(text);
    if (!result.ok || result.value! >= '2000') return result;
    const inTaiwan = `${Number(result.value!.slice(2, 4)) + YEAR_BEFORE_TAIWANS_FIRST}${result.value!.slice(4)}`;
    return refuseAmbiguous(text, [result.value!, inTaiwan], 'pattern');
  };
}

function isMonthName(word: string, locale: Locale): boolean {
  const plain = (name: string): string => name.replace(/\.$/, '').toLowerCase();
  const punct = locale.use(TimePunct);
  return [...punct.monthNames(), ...punct.monthNames('abbreviated')].map(plain).includes(plain(word));
}

function refuseOrder(text: string, order: DateOrder): Refusal {
  return refuseCell(text, `Expected a date in the order ${ORDER_NAMES[order]}`, { reason: 'other-order' });
}

/** One way to read the cells of a shape. */
interface Reading {
  /** Absent where the shape leaves no doubt of it. */
  readonly order?: DateOrder;
  readonly form: Form;
}

/** Makes the forms of one column. */
class DateForms {
  readonly #english: Locale;
  /** Reads the locale's own styles, ISO 8601 and whatever an override adds. */
  readonly ownStyles = lazily(() => {
    const { locale } = this.settings;
    const form = this.byPattern(undefined);
    return /^ja\b/.test(locale.name()) ? either(form, this.byPattern(undefined, locale, 'japanese')) : form;
  });

  constructor(
    private readonly format: DateColumnFormat,
    private readonly settings: Settings,
  ) {
    this.#english = inEnglish(settings.locale);
  }

  byPattern(
    pattern: string | undefined,
    locale = this.settings.locale,
    calendar?: DateLayout['calendar'],
  ): Form {
    // With that option %Y takes two digits too, and would read 03-04-21 as the year 2003.
    const twoDigitYearStart = pattern?.includes('%Y') ? undefined : this.settings.twoDigitYearStart;
    const { tryParse } = formatOf(locale, { pattern, twoDigitYearStart, calendar });
    const wantsTime = this.format.kind === 'time';
    return (text) => {
      const result = tryParse(text);
      if (!result.ok) return result;
      const date = isoDate(result.value);
      const time = isoTime(result.value);
      if (wantsTime ? time === '' || date !== '' : date === '') {
        return refuseCell(text, `Expected ${wantsTime ? 'a time alone' : 'a date'}`, {
          reason: 'other-kind',
        });
      }
      return { ok: true, value: date && time ? `${date}T${time}` : date || time };
    };
  }

  readonly #isName: IsName = (word, pattern) =>
    [this.settings.locale, this.#english].some((locale) => formatOf(locale, { pattern }).tryParse(word).ok);

  #layoutsOf(shape: string): DateLayout[] {
    if (this.format.kind === 'time') return timeLayoutsOf(shape);
    return layoutsOf(shape, this.#isName).filter(
      ({ calendar }) => calendar === undefined || isTaiwan(this.settings.locale),
    );
  }

  #byLayout({ pattern, order, month, calendar }: DateLayout): Form {
    const { locale } = this.settings;
    if (calendar) return this.byPattern(pattern, locale, calendar);
    let form = this.byPattern(pattern);
    if (/%[ab]/.test(pattern)) {
      // "Mar" is the English March before it is the start of the Finnish November.
      const isEnglish =
        month !== undefined && isMonthName(month, this.#english) && !isMonthName(month, locale);
      const english = this.byPattern(pattern, this.#english);
      form = isEnglish ? either(english, form) : either(form, english);
    }
    const { id } = locale.use(TimePunct).calendar();
    if (id === 'gregory') return order === 'ymd' && isTaiwan(locale) ? withoutLastCentury(form) : form;
    // A pattern is Gregorian, and refuses a year that is plainly of the locale's own count.
    if (order !== undefined && order !== orderOfStyle(locale, 'short')) return form;
    if (!pattern.includes('%y')) return either(form, this.ownStyles);
    // The Persian year 03 and the Gregorian are both recent, so only the locale's own count is read.
    if (id === 'persian') return this.ownStyles;
    // Two digits do not show their count. In the wrong one, a recent year falls decades back.
    return (text) => {
      const own = this.ownStyles(text);
      return own.ok && own.value! >= '2000' ? own : form(text);
    };
  }

  /** The ways in which the locale's own styles may read a shape that has no layout. */
  #ownReadingsOf(shape: string): Reading[] {
    const { locale } = this.settings;
    const isMonth = (word: string): boolean => this.#isName(word, '%b');
    const isOrdered = this.format.kind !== 'time' && hasLeadingPair(shape) && !wordsIn(shape).some(isMonth);
    if (!isOrdered) return [{ form: this.ownStyles }];
    const own = { order: orderOfStyle(locale, 'short'), form: this.ownStyles };
    // A date in a foreign order is not of the locale's calendar either.
    if (own.order === 'ymd' || locale.use(TimePunct).calendar().id !== 'gregory') return [own];
    const order = own.order === 'dmy' ? 'mdy' : 'dmy';
    const form: Form = (text) => {
      const result = this.ownStyles(swapLeadingPair(text));
      // Its refusal would quote a text that is not the cell's.
      return result.ok ? result : refuseOrder(text, order);
    };
    return [own, { order, form }];
  }

  readingsOf(shape: string): Reading[] {
    const layouts = shape.length > MAX_SHAPE_LENGTH ? [] : this.#layoutsOf(shape);
    if (layouts.length === 0) return this.#ownReadingsOf(shape);
    return layouts.map((layout) => ({ order: layout.order, form: lazily(() => this.#byLayout(layout)) }));
  }

  byShape(shape: string): Form {
    const { order, separator } = this.format;
    const all = this.readingsOf(shape);
    const orderHolds = order !== undefined && (separator === undefined || separator === separatorIn(shape));
    const readings = orderHolds ? all.filter((reading) => (reading.order ?? order) === order) : all;
    if (readings.length === 0) return (text) => refuseOrder(text, order!);
    return onlyReading(
      readings.map(({ form }) => form),
      'order',
    );
  }
}

/** Whether a cell's shape allows several orders. */
export function needsOrder(shape: string, settings: Settings): boolean {
  return new DateForms({ kind: 'date' }, settings).readingsOf(shape).some(({ order }) => order !== undefined);
}

/** The form of a column of dates or times. */
export function dateForm(format: DateColumnFormat, settings: Settings): Form {
  const forms = new DateForms(format, settings);
  if (format.pattern !== undefined) return forms.byPattern(format.pattern);
  const shapes = new BoundedCache<string, Form>(MAX_SHAPES);
  let last: { readonly text: string; readonly form: Form } | undefined;
  return (text) => {
    // Most cells have the shape of the one before, and finding a shape costs more than reading it.
    if (last && haveOneShape(text, last.text)) return last.form(text);
    const shape = shapeOf(text);
    if (shape.length > MAX_SHAPE_LENGTH) return forms.byShape(shape)(text);
    last = { text, form: shapes.get(shape, () => forms.byShape(shape)) };
    return last.form(text);
  };
}
