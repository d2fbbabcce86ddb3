import type { SentenceId } from './reasons.js';

/** The sentences of one language, as `imbue-js/errors/de` exports them. */
export interface ErrorLanguage {
  /** The language's tag, which also serves its regions. */
  readonly tag: string;
  /** Each may have the placeholders `{example}`, `{expected}`, `{found}`, `{min}` and `{max}`. */
  readonly sentences: Readonly<Record<SentenceId, string>>;
}
