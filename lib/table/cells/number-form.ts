// Reads numbers, amounts and percents through the Text facets of a locale that has the column's marks.
import { MoneyPunct } from '../../../facets/monetary/money-punct.js';
import type { Grouping } from '../../../facets/numeric/grouping.js';
import { NumPunct } from '../../../facets/numeric/num-punct.js';
import type { PunctOptions } from '../../../facets/numeric/punct-options.js';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import { foldText } from '../../../facets/support/fold.js';
import { memoize } from '../../../facets/support/memoize.js';
import type { Locale } from '../../../locales/locale.js';
import { numberFormat } from '../../everyday/number-format.js';
import type { NumberColumnFormat } from '../column.js';
import { either, lazily, onlyReading, refuseCell } from './form.js';
import type { Form } from './form.js';
import { moneyForm } from './money-form.js';
import type { Settings } from './settings.js';
import { withSideSpelled } from './sides.js';

/** The decimal marks that any column may have. */
export const DECIMAL_MARKS: readonly string[] = ['.', ','];
const GROUP_MARKS: readonly string[] = [',', '.', ' ', "'"];
/** The grouping that is tried first. */
export const THOUSANDS: Grouping = [3];
const LAKHS: Grouping = [3, 2];
const MAX_VARIANTS = 32;

/** Finds a percent sign. */
export const PERCENT_SIGN = /[%٪﹪％]/;

/** Whether a text is whole digits with a leading zero, which a number would lose. */
export function hasLeadingZero(text: string): boolean {
  return text[0] === '0' && /^0\d+$/.test(text);
}

/** The folded marks that may part groups beside a decimal mark, the likeliest first. */
export function groupMarksBeside(decimal: string, locale: Locale): string[] {
  const own = foldText(locale.use(NumPunct).thousandsSep());
  return [...new Set([...GROUP_MARKS, own])].filter((mark) => mark !== '' && mark !== decimal);
}

function hasGroupAfter(mark: string, folded: string): boolean {
  return folded
    .split(mark)
    .slice(1)
    .some((rest) => /^\p{Nd}{2}/u.test(rest));
}

const variantsOf = /* @__PURE__ */ memoize((_: Locale) => new BoundedCache<string, Locale>(MAX_VARIANTS));

/** A locale with other marks. Columns share it, and with it all that the facets work out once for a locale. */
function withMarks(base: Locale, marks: PunctOptions): Locale {
  return variantsOf(base).get(JSON.stringify(marks), () =>
    base.with(NumPunct.from(base, marks), MoneyPunct.from(base, marks)),
  );
}

function percentForm(locale: Locale): Form {
  const { tryParseExact } = numberFormat(locale, { style: 'percent' });
  return (text) => {
    const result = tryParseExact(text[0] === '(' ? text.replace(/^\((.+)\)(%?)$/, '-$1$2') : text);
    // Among percents, a bare 5 may be 5% or 500%.
    if (!result.ok || PERCENT_SIGN.test(text) || Number(result.value) === 0) return result;
    return refuseCell(text, 'Expected a percent sign', { reason: 'missing-percent-sign' });
  };
}

function formWithMarks(format: NumberColumnFormat, settings: Settings, group: string, sizes: Grouping): Form {
  const locale = withMarks(settings.locale, {
    decimalPoint: format.decimal,
    thousandsSep: group,
    grouping: sizes,
  });
  if (format.kind === 'percent') return percentForm(locale);
  const money = lazily(() => moneyForm(format, locale, settings));
  if (format.kind === 'number') return either(numberFormat(locale).tryParseExact, money);
  return either(
    money,
    lazily(() => numberFormat(locale).tryParseExact),
  );
}

/** Given its decimal mark, a text has one value however it is grouped, so each grouping is tried in turn. */
function formWithDecimal(format: NumberColumnFormat, settings: Settings): Form {
  const { locale } = settings;
  const groups = format.group === undefined ? groupMarksBeside(format.decimal!, locale) : [format.group];
  const ownSizes = locale.use(NumPunct).grouping();
  const others = groups
    .flatMap((group) => {
      const sizes = [
        THOUSANDS,
        ...(group === ',' ? [LAKHS] : []),
        ...(ownSizes.length > 0 ? [ownSizes] : []),
      ];
      const distinct = new Map(sizes.map((each) => [each.join(), each]));
      return [...distinct.values()].map((each) => ({
        mark: foldText(group),
        form: lazily(() => formWithMarks(format, settings, group, each)),
      }));
    })
    .slice(1);
  const first = formWithMarks(format, settings, groups[0]!, THOUSANDS);
  if (others.length === 0) return first;
  return (text) => {
    const result = first(text);
    if (result.ok) return result;
    const folded = foldText(text);
    for (const { mark, form } of others) {
      const other = hasGroupAfter(mark, folded) ? form(text) : result;
      if (other.ok) return other;
    }
    return result;
  };
}

function formWithEitherDecimal(format: NumberColumnFormat, settings: Settings): Form {
  const decimals = DECIMAL_MARKS.filter((decimal) => decimal !== format.group);
  const forms = decimals.map((decimal) => formWithDecimal({ ...format, decimal }, settings));
  const compared = onlyReading(forms, 'decimal');
  return (text) => (/[.,]|[^ -~]/.test(text) ? compared(text) : forms[0]!(text));
}

/** The form of a column of numbers, amounts or percents. */
export function numberForm(format: NumberColumnFormat, settings: Settings): Form {
  const { sides } = format;
  const plain = (format.decimal === undefined ? formWithEitherDecimal : formWithDecimal)(format, settings);
  const form: Form = sides ? (text) => plain(withSideSpelled(text, sides)) : plain;
  if (format.leadingZeros) return form;
  return (text) =>
    hasLeadingZero(text)
      ? refuseCell(text, 'Expected a number, found a code with a leading zero', { reason: 'leading-zero' })
      : form(text);
}
