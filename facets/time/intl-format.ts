import { LocaleError } from '../errors.js';

/** Whether the runtime has `Intl.DateTimeFormat`. Some small ones have no `Intl` at all. */
export function runtimeHasDateFormat(): boolean {
  return typeof Intl === 'object' && typeof Intl.DateTimeFormat === 'function';
}

/** Throws a `LocaleError` that names the purpose, unless the runtime has `Intl.DateTimeFormat`. */
export function requireDateFormat(purpose: string): void {
  if (runtimeHasDateFormat()) return;
  throw new LocaleError(
    'unsupported',
    `This runtime has no Intl.DateTimeFormat, which is needed for ${purpose}`,
  );
}
