// What comes from the runtime's Intl, because it is too large to ship: plural rules, and names by plural form.
import { BoundedCache } from '../../support/bounded-cache.js';
import { requireRuntimeLanguage } from '../../support/runtime-language.js';
import type { PluralForms } from '../layout.js';

/** Between them, these reach every plural category of every language. */
const SAMPLES = [100, 20, 5, 1, 2, 3, 6, 7, 11, 21, 0, 1e6, 1.5, 0.5];
const MAX_LANGUAGES = 32;
const MAX_NUMBERS = 2048;
const MAX_NAMES = 256;

const selectors = /* @__PURE__ */ new BoundedCache<string | undefined, (number: string) => string>(
  MAX_LANGUAGES,
);
const names = /* @__PURE__ */ new BoundedCache<string, PluralForms>(MAX_NAMES);

/** The plural category of a number as it is shown, such as `1.50`. */
export function runtimePlural(number: string, language: string | undefined): string {
  return selectors.get(language, selectorOf)(number);
}

function selectorOf(given: string | undefined): (number: string) => string {
  const language = requireRuntimeLanguage(given, 'plural rules', 'NumText.doPluralCategory');
  // A language without rules has one form. Asking anyway would give the host's rules.
  if (Intl.PluralRules.supportedLocalesOf(language).length === 0) return () => 'other';
  const rulesByPlaces: Intl.PluralRules[] = [];
  const select = (number: string): string => {
    const places = number.split('.')[1]?.length ?? 0;
    rulesByPlaces[places] ??= new Intl.PluralRules(language, { minimumFractionDigits: places });
    return rulesByPlaces[places].select(Number(number));
  };
  const categories = new BoundedCache<string, string>(MAX_NUMBERS);
  return (number) => categories.get(standIn(number), select);
}

/**
 * A short number that every CLDR rule treats like this one, so that a double holds it and answers repeat.
 * Rules look at the last two digits of either part, with and without a fraction's last zeros, and beyond
 * them only at whether a whole number is round.
 */
function standIn(number: string): string {
  const shorten = (digits: string, keep: number): string =>
    digits.length > keep ? (/[1-9]/.test(digits.slice(0, -keep)) ? '1' : '0') + digits.slice(-keep) : digits;
  const [whole = '', fraction = ''] = number.split('.');
  const short = shorten(whole, whole.endsWith('00') ? 6 : 2);
  const significant = fraction.replace(/0+$/, '');
  const zeros = fraction.slice(significant.length, significant.length + 3);
  return fraction === '' ? short : `${short}.${shorten(significant, 2)}${zeros}`;
}

/** The forms of a unit's or a currency's name, learnt from what `Intl` writes for a number of each category. */
export function runtimeNames(
  language: string | undefined,
  options: Intl.NumberFormatOptions,
  member: string,
): PluralForms {
  return names.get(language + JSON.stringify(options), () => {
    const format = new Intl.NumberFormat(requireRuntimeLanguage(language, `${options.style} names`, member), {
      ...options,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
      useGrouping: false,
    });
    const forms: Record<string, string> = {};
    for (const sample of SAMPLES) {
      const parts = format.formatToParts(sample);
      if (parts.some(({ type }) => type === 'compact')) continue;
      // Where a currency has a pattern of its own, ICU writes its symbol as well as its name.
      const hasSymbol = parts.filter(({ type }) => type === 'currency').length > 1;
      forms[runtimePlural(`${sample}`, language)] ??= parts
        .slice(hasSymbol ? parts.findIndex(({ type }) => type === 'integer') : 0)
        .map(({ type, value }) => (type === 'integer' ? '#' : /decimal|fraction/.test(type) ? '' : value))
        .join('');
    }
    return forms as PluralForms;
  });
}
