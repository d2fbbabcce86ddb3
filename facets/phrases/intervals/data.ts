/** A locale's intervals. */
export interface IntervalData {
  /** The pattern for two numbers. */
  readonly range: string;
  /** The sign of a number that both ends round to. */
  readonly approximately: string;
  /** The pattern for two dates that share nothing. */
  readonly fallback: string;
  /** How the date `{1}` is joined to the times `{0}`, in LDML's notation. */
  readonly dateTime: string;
  /** LDML patterns by their skeleton, and then by the letter of the largest field that differs. */
  readonly dates: Readonly<Record<string, Readonly<Partial<Record<string, string>>>>>;
  /** Patterns that are only read, such as `from {0} to {1}`. */
  readonly words: readonly string[];
}
