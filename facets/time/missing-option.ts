/** A date that cannot be written until the caller gives an option. It is a plain `RangeError` to users. */
export class MissingOptionError extends RangeError {
  constructor(
    message: string,
    readonly option: 'disambiguation' | 'timeZone',
    /** The message without the option, for a caller that does not offer it. */
    readonly problem: string,
  ) {
    super(message);
  }
}
