// What the compiler knows about units. Nothing here exists at run time, where the same rules are
// checked again on the periods themselves.

/** How a count is held: a safe integer `number`, a 64-bit `bigint`, or any finite `number`. */
export type Rep = 'integer' | 'bigint' | 'float';

/** For each standard unit, those that are a whole number of it. */
interface Multiples {
  nanoseconds: 'nanoseconds' | Multiples['microseconds'];
  microseconds: 'microseconds' | Multiples['milliseconds'];
  milliseconds: 'milliseconds' | Multiples['seconds'];
  seconds: 'seconds' | Multiples['minutes'] | Multiples['months'];
  minutes: 'minutes' | Multiples['hours'];
  hours: 'hours' | Multiples['days'];
  days: 'days' | 'weeks';
  weeks: 'weeks';
  months: 'months' | 'years';
  years: 'years';
}

/** The name of a standard unit, or `'custom'` for any other period. */
export type UnitName = keyof Multiples | 'custom';

/** The type argument of `Duration` and `TimePoint`, such as `Seconds` or `Unit<'float'>`. */
export interface Unit<R extends Rep = Rep, N extends UnitName = UnitName> {
  /** How the count is held. */
  readonly rep: R;
  /** Which period it has. */
  readonly name: N;
}

/** The unit of `nanoseconds`. */
export type Nanoseconds = Unit<'bigint', 'nanoseconds'>;
/** The unit of `microseconds`. */
export type Microseconds = Unit<'bigint', 'microseconds'>;
/** The unit of `milliseconds`. */
export type Milliseconds = Unit<'integer', 'milliseconds'>;
/** The unit of `seconds`. */
export type Seconds = Unit<'integer', 'seconds'>;
/** The unit of `minutes`. */
export type Minutes = Unit<'integer', 'minutes'>;
/** The unit of `hours`. */
export type Hours = Unit<'integer', 'hours'>;
/** The unit of `days`. */
export type Days = Unit<'integer', 'days'>;
/** The unit of `weeks`. */
export type Weeks = Unit<'integer', 'weeks'>;
/** The unit of `months`. */
export type Months = Unit<'integer', 'months'>;
/** The unit of `years`. */
export type Years = Unit<'integer', 'years'>;

/** The JavaScript type of a unit's count. */
export type Count<U extends Unit> = { integer: number; bigint: bigint; float: number }[U['rep']];

interface CommonRep {
  integer: { integer: 'integer'; bigint: 'bigint'; float: 'float' };
  bigint: { integer: 'bigint'; bigint: 'bigint'; float: 'float' };
  float: Record<Rep, 'float'>;
}

type CommonName = {
  [A in UnitName]: {
    [B in UnitName]: B extends MultiplesOf<A> ? A : A extends MultiplesOf<B> ? B : 'custom';
  };
};

type MultiplesOf<N extends UnitName> = (Multiples & { custom: never })[N];

/** `std::common_type`: the coarsest unit that holds both exactly. */
export type Common<A extends Unit, B extends Unit> = Unit<
  CommonRep[A['rep']][B['rep']],
  CommonName[A['name']][B['name']]
>;

/** The units that convert to `U` without a cast. A custom period is checked only at run time. */
export type ExactIn<U extends Unit> = U['rep'] extends 'float'
  ? Unit
  : Unit<'integer' | 'bigint', U['name'] extends 'custom' ? UnitName : MultiplesOf<U['name']> | 'custom'>;

/** A literal number that has a fraction, such as `1.5`. */
export type Fractional<F extends number> = F &
  (`${F}` extends `${string}.${string}` | `${string}e-${string}` ? unknown : never);
