// The library's messages name its options, and the command's must name flags.

/** A quoted text, which is the user's and stays as it is, or an identifier such as `dateStyle` or `hour12`. */
const QUOTED_OR_IDENTIFIER = /"(?:\\.|[^"\\])*"|\b([a-z]{3,}(?:(?:[A-Z][a-z]{2,})+|12))\b(?:: (?=\d))?/g;

/** The flag for one of the library's options. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/**
 * Respells options as flags. One that `flagFor` has no flag for stays.
 *
 * @param named The options that the error's fields name. Only so can a plain word such as `calendar` be told.
 */
export function withFlagNames(
  message: string,
  flagFor: (option: string) => string | undefined = flagOf,
  named: readonly string[] = [],
): string {
  let text = message;
  for (const option of named) {
    for (const words of [`the ${option} option`, `The ${option} option`])
      text = text.replace(words, flagFor(option) ?? words);
  }
  return text.replace(QUOTED_OR_IDENTIFIER, (token, identifier?: string) => {
    const flag = identifier && flagFor(identifier);
    return flag ? flag + (token.endsWith(' ') ? ' ' : '') : token;
  });
}
