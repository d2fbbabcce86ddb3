// The forms that mean the same in every locale: ISO 8601, and the dates of HTTP and e-mail.
import { ASCII_DIGITS } from '../../../../numeric/digit-set.js';
import { compileTokens } from '../../../pattern/compile.js';
import type { Conventions } from '../../../pattern/compile.js';
import { tokenize } from '../../../pattern/tokens.js';
import { TimePunct } from '../../../time-punct.js';
import type { Choice, Form, Strictness } from './forms.js';

/** Their patterns, and the conventions of English names in the Gregorian calendar. */
export interface StandardForms {
  readonly english: Conventions;
  readonly dates: Choice;
  readonly yearMonth: Choice;
  readonly monthDay: Choice;
  readonly times: Choice;
  /** A date, `T` and a time. */
  readonly dateTime: Form;
  readonly internet: readonly Form[];
}

let standard: StandardForms | undefined;

function build(): StandardForms {
  const english: Conventions = {
    punct: new TimePunct(),
    dialect: 'everyday',
    calendar: undefined,
    digits: ASCII_DIGITS,
  };
  const choice = (strictness: Strictness, ...patterns: string[]): Choice =>
    patterns.map((pattern) => ({
      nodes: compileTokens(tokenize(pattern), english, false).nodes,
      strictness,
      isOwn: false,
    }));
  const dates = choice('iso', '%F', '%G-W%V-%u', '%Y-%j', '%Y%m%d');
  const times = choice('iso', '%T', '%T%z', '%R', '%R%z');
  const basicTimes = choice('iso', '%H%M%S', '%H%M%S%z', '%H%M', '%H%M%z');
  // RFC 5322, RFC 850 and cookies, and what a Date's toString gives.
  const internetDates = choice('style', '%a, %d %b %y', '%d %b %y', '%a, %d-%b-%y', '%a %b %d %Y');
  return {
    english,
    dates,
    yearMonth: choice('iso', '%Y-%m'),
    monthDay: choice('iso', '--%m-%d'),
    times,
    dateTime: [dates, choice('style', 'T'), [...times, ...basicTimes]],
    internet: [
      [internetDates, choice('iso', ' %T %z', ' %R %z')],
      [choice('style', '%a %b %d %T %Y', '%a %b %d %T %z %Y')],
    ],
  };
}

/** The forms, which are compiled once. */
export function standardForms(): StandardForms {
  return (standard ??= build());
}
