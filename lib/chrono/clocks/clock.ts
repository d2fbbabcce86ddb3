/**
 * What a time point is measured on. A clock of your own is any object with a name, and usually
 * `now()`. Give it `toSys` and `fromSys`, or `toUtc` and `fromUtc`, and `clockCast` will use them.
 */
export interface Clock<Name extends string = string> {
  /** Tells clocks apart, for the compiler and in messages. */
  readonly name: Name;
  /** Whether its time never goes back. */
  readonly isSteady?: boolean;
}
