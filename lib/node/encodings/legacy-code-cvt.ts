import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { builtInEncoding } from '../../../facets/ctype/codecs.js';
import type { Codec, CodeCvtState, Decoded, Encoded } from '../../../facets/ctype/conversion.js';
import { codePage } from './code-page.js';

/**
 * A `CodeCvt` for any single- or multi-byte code page that iconv-lite knows. Bytes and characters
 * that the code page lacks are an `error`; they never become `?` or U+FFFD.
 *
 * @example
 * file.imbue(locale('de').with(new LegacyCodeCvt('windows-1252')));
 */
export class LegacyCodeCvt extends CodeCvt {
  /** @internal */
  static override readonly isBuiltIn: boolean = true;

  readonly #codec: Codec;

  /** @param encoding Such as `windows-1252`, `koi8-r` or `Shift_JIS`. An unknown one throws a `LocaleError`. */
  constructor(encoding: string) {
    super();
    this.#codec = codePage(encoding);
  }

  protected override doIn(bytes: Uint8Array, _state: CodeCvtState, limit: number): Decoded {
    return this.#codec.decode(bytes, limit);
  }

  protected override doOut(text: string, _state: CodeCvtState, limit: number): Encoded {
    return this.#codec.encode(text, limit);
  }

  protected override doMaxLength(): number {
    return this.#codec.maxLength;
  }

  protected override doEncoding(): number {
    return this.#codec.maxLength === 1 ? 1 : 0;
  }
}

/**
 * The facet for any encoding name. It loads iconv-lite only for a code page.
 * @internal
 */
export function codeCvtFor(name: string): CodeCvt {
  const encoding = builtInEncoding(name);
  return encoding ? new CodeCvt({ encoding }) : new LegacyCodeCvt(name);
}
