/** Why a {@link LocaleError} was thrown. */
export type LocaleErrorCode = 'bad-name' | 'unknown-locale' | 'missing-facet' | 'bad-data' | 'unsupported';

/** A locale, a facet or their data (a definition, a catalog, an encoding) is unknown or malformed. */
export class LocaleError extends RangeError {
  override readonly name = 'LocaleError';

  constructor(
    /** The cause, for programs. */
    readonly code: LocaleErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** `std::format_error`: a format string or time pattern is malformed, or does not fit its argument. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    /** The message without its position. @internal */
    readonly problem: string,
    /** Where in the format string or pattern, in UTF-16 code units. */
    readonly index = 0,
  ) {
    super(`${problem} (at index ${index})`);
  }
}
