// Words a refusal. This runs only when someone asks for the error.
import { characterAt, errorIn, found, ParseError } from '../../../parse-error.js';
import type { ParseErrorDetails } from '../../../parse-error.js';
import { excerpt } from '../../../support/excerpt.js';
import { isBlank } from '../../../support/fold.js';
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import { Field } from '../../pattern/specifiers.js';
import { fixedZone } from '../../zones/runtime-zones.js';
import type { DateOptions } from '../options.js';
import { typeOfField } from '../parts.js';
import type { Plan } from '../layout/plan.js';
import type { Problem } from './scan-words.js';
import type { FormSearch } from './search.js';
import type { Doubt } from './years.js';
import { DateWriter } from '../write/writer.js';

/** Why a text that has the form of a date is refused. */
export type Rejection =
  | { readonly conflict: Doubt; readonly index: number; readonly incomplete: boolean }
  | { readonly readings: readonly Moment[] };

/** Whether the text would be read under one more option. */
type ReadsWith = (option: DateOptions) => boolean;

const MAX_CHOICES = 3;

/** In UTC, so that a message is the same on every host. */
function exampleOf(plan: Plan): string {
  const writer = new DateWriter(plan, fixedZone('UTC', 0), true);
  const wantsTime = plan.source === 'value' && plan.options.accept === 'time';
  return writer.write(wantsTime ? { hour: 18, minute: 30 } : new Date(Date.UTC(2031, 11, 24, 18, 30)));
}

function isoOf(moment: Moment): string {
  const [date, time] = new Date(moment.seconds() * 1000).toISOString().slice(0, -'.000Z'.length).split('T');
  return [moment.has & Has.date ? date : '', moment.has & Has.time ? time : ''].filter(Boolean).join('T');
}

function fieldName(field: Field): Pick<ParseErrorDetails, 'field'> {
  const name = typeOfField(field === Field.weekdays ? Field.weekday : field);
  return name ? { field: name } : {};
}

function explainRejection(text: string, rejection: Rejection): ParseError {
  if ('conflict' in rejection) {
    const { expected, reason, field, max, option, readings } = rejection.conflict;
    const details = {
      reason,
      ...fieldName(field),
      ...(max !== undefined && { min: 1, max }),
      ...(option && { option }),
      ...(readings && { readings }),
    };
    return errorIn(
      text,
      rejection.index,
      'out-of-range',
      `Expected ${expected}`,
      details,
      rejection.incomplete,
    );
  }
  const readings = rejection.readings.map(isoOf);
  const isDateOrTime = rejection.readings[0]!.has !== rejection.readings[1]!.has;
  const isCentury = readings[0]!.slice(4) === readings[1]!.slice(4);
  const option = isDateOrTime || isCentury ? 'dateStyle' : 'pattern';
  const advice = isDateOrTime
    ? 'give a timeStyle, or a dateStyle with twoDigitYearStart'
    : `give a ${option}`;
  const details = { reason: 'ambiguous', readings, option };
  const message = `${excerpt(text)} may be ${readings.join(' or ')}: ${advice}`;
  return new ParseError('unexpected-character', message, 0, isDateOrTime, details);
}

/** The option under which a text would be read, and a sentence for where the message would mislead without it. */
function adviceFor(
  { source, options }: Plan,
  readsWith: ReadsWith,
): { option: string; words?: string } | undefined {
  if (
    source !== 'value' &&
    source !== 'pattern' &&
    options.accept === undefined &&
    readsWith({ accept: 'any' })
  ) {
    return { option: 'accept', words: "It is another of the locale's forms, which the accept option reads" };
  }
  if (options.lenient) return undefined;
  if (options.twoDigitYearStart === undefined && readsWith({ twoDigitYearStart: 1969 })) {
    return { option: 'twoDigitYearStart' };
  }
  return readsWith({ lenient: true }) ? { option: 'lenient' } : undefined;
}

/** The problems of the forms that got furthest. */
function furthest(all: readonly Problem[]): Problem[] {
  const relevant = all.some(({ isRelevant }) => isRelevant)
    ? all.filter(({ isRelevant }) => isRelevant)
    : all;
  const { code, index, reach } = relevant.reduce((best, each) => (each.reach > best.reach ? each : best));
  return relevant.filter((each) => each.code === code && each.index === index && each.reach === reach);
}

/** The error for a text. Without a rejection, it lists what the forms that got furthest expected. */
export function explain(
  text: string,
  plan: Plan,
  rejection: Rejection | undefined,
  search: FormSearch,
  readsWith: ReadsWith,
): ParseError {
  if (rejection) return explainRejection(text, rejection);
  const expected = exampleOf(plan);
  const hint = `a text like ${excerpt(expected)}`;
  if (text.split('').every((unit) => isBlank(unit.charCodeAt(0)))) {
    return new ParseError('empty', `Expected ${hint}, found nothing`, 0, true, {
      reason: 'empty',
      expected,
      found: '',
    });
  }
  const alike = furthest(search.problems);
  const zoneName = alike.find(({ reason }) => reason === 'zone-name');
  const { code, index, reach, reason, field, bounds } = zoneName ?? alike[0]!;
  const advice = zoneName
    ? { option: 'timeZone', words: 'The timeZone option says which zone a name means' }
    : adviceFor(plan, readsWith);
  const isOtherForm = advice?.option === 'accept';
  const choices = [...new Set((zoneName ? [zoneName] : alike).map((each) => each.expected))]
    .slice(0, MAX_CHOICES)
    .join(' or ');
  const isStray = code === 'unexpected-character';
  const wanted = isOtherForm || (isStray && !/\S/.test(text.slice(0, index))) ? hint : choices;
  const details: ParseErrorDetails = {
    reason: isOtherForm ? 'other-form' : reason,
    expected,
    found: isStray
      ? characterAt(text, index)
      : text.slice(index, Math.max(index + 1, reach)).replace(/\P{Nd}$/u, ''),
    ...(!isOtherForm && wanted !== hint && { ...fieldName(field), ...bounds }),
    ...(advice && { option: advice.option }),
  };
  const problem = isStray ? `Expected ${wanted}, ${found(text, index)}` : `Expected ${wanted}`;
  const error = errorIn(text, index, code, problem, details, search.incomplete);
  if (advice?.words) error.message += `. ${advice.words}`;
  return error;
}
