// Which specs fit which standard types, by [format.string.std].
import type { ParseContext } from '../protocol.js';
import type { FormatSpec } from './spec.js';

/** The specs that one family of types takes. */
export interface SpecRules {
  /** Names the family in errors. */
  readonly noun: string;
  /** Its presentation types. */
  readonly types: string;
  /** Its options where no integer presentation type is given. `+` stands for any sign. */
  readonly options: string;
}

/** A string. */
export const STRING: SpecRules = { noun: 'a string', types: 's?', options: '.' };
/** A `char(…)`, which an integer type writes as its code point. */
export const CHAR: SpecRules = { noun: 'a char', types: 'c?bBdoxX', options: 'L' };
/** A boolean, which an integer type writes as 0 or 1. */
export const BOOL: SpecRules = { noun: 'a boolean', types: 'sbBdoxX', options: 'L' };
/** A bigint or a typed integer. */
export const INTEGER: SpecRules = { noun: 'an integer', types: 'bBcdoxX', options: '+#0L' };
/** A `float32(…)` or `float64(…)`. */
export const FLOAT: SpecRules = { noun: 'a float', types: 'aAeEfFgG', options: '+#0.L' };
/** A bare number, which the spec may make an integer or a float. */
export const NUMBER: SpecRules = { noun: 'a number', types: 'aAbBcdeEfFgGoxX', options: '+#0.L' };
/** A `pointer(…)` or `null`. */
export const POINTER: SpecRules = { noun: 'a pointer', types: 'pP', options: '0' };

/** The radix of an integer presentation type, or 0 for any other type. */
export function radixOf(type: string | undefined): number {
  switch (type) {
    case 'd':
      return 10;
    case 'x':
    case 'X':
      return 16;
    case 'b':
    case 'B':
      return 2;
    case 'o':
      return 8;
    default:
      return 0;
  }
}

/** Throws unless `spec`, which was parsed from `context`, fits the rules. */
export function checkSpec(spec: FormatSpec, rules: SpecRules, context: ParseContext): void {
  const { type, align } = spec;
  if (type !== undefined && !rules.types.includes(type)) {
    const problem = `The type "${type}" does not fit ${rules.noun}, which takes ${[...rules.types].join(' ')}`;
    throw context.error(problem, context.spec.length - 1);
  }
  const { options } = type === 'c' ? CHAR : radixOf(type) ? INTEGER : rules;
  const refuse = (option: string, name: string): never => {
    const subject = options === rules.options ? rules.noun : `the type "${type}"`;
    const afterFill = align ? context.spec.lastIndexOf(align) : 0;
    throw context.error(`${name} does not fit ${subject}`, context.spec.indexOf(option, afterFill));
  };
  if (spec.sign && !options.includes('+')) refuse(spec.sign, 'A sign');
  if (spec.alternate && !options.includes('#')) refuse('#', 'The option "#"');
  if (spec.zeroPad && !options.includes('0')) refuse('0', 'Zero padding');
  if (spec.precision !== undefined && !options.includes('.')) refuse('.', 'A precision');
  if (spec.localized && !options.includes('L')) refuse('L', 'The option "L"');
}
