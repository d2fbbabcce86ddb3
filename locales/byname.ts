import { Collate } from '../facets/collate/collate.js';
import { requireText } from '../facets/ctype/arguments.js';
import { CodeCvt, requireBuiltIn } from '../facets/ctype/code-cvt.js';
import { builtInEncoding, type Encoding } from '../facets/ctype/codecs.js';
import { CType, type CTypeOptions } from '../facets/ctype/ctype.js';
import { LocaleError } from '../facets/errors.js';
import { Messages, type MessagesOptions } from '../facets/messages/messages.js';
import { MoneyPunct, MoneyPunctIntl } from '../facets/monetary/money-punct.js';
import { NumPunct } from '../facets/numeric/num-punct.js';
import { TimeGet } from '../facets/time/time-get.js';
import { TimePunct } from '../facets/time/time-punct.js';
import { TimePut } from '../facets/time/time-put.js';
import type { Locale } from './locale.js';
import { dataOf, locale } from './named.js';

/**
 * A named locale's {@link NumPunct}, to subclass. Like every `Byname` facet but `CodeCvtByname`, it also takes a
 * `Locale` and starts from the data which that was built from. A name that `systemLocale` has loaded gives the
 * host's data.
 *
 * @example
 * class BoolNames extends NumPunctByname { protected override doTruename() { return 'Oui Oui!'; } }
 */
export class NumPunctByname extends NumPunct {
  constructor(name: string | Locale) {
    super(dataOf(name, 'numeric').numeric);
  }
}

/** A named locale's {@link MoneyPunct}, to subclass. */
export class MoneyPunctByname extends MoneyPunct {
  constructor(name: string | Locale) {
    super(dataOf(name, 'monetary').monetary);
  }
}

/** A named locale's {@link MoneyPunctIntl}, to subclass. */
export class MoneyPunctIntlByname extends MoneyPunctIntl {
  constructor(name: string | Locale) {
    super(dataOf(name, 'monetary').monetaryIntl);
  }
}

/** A named locale's {@link TimePunct}, to subclass. */
export class TimePunctByname extends TimePunct {
  constructor(name: string | Locale) {
    super(dataOf(name, 'time').time);
  }
}

/** A {@link TimePut} that uses a named locale's names and patterns, whatever the stream's. */
export class TimePutByname extends TimePut {
  constructor(name: string | Locale) {
    super(new TimePunctByname(name));
  }
}

/** A {@link TimeGet} that uses a named locale's names and patterns, whatever the stream's. */
export class TimeGetByname extends TimeGet {
  constructor(name: string | Locale) {
    super(new TimePunctByname(name));
  }
}

/** `std::ctype_byname`: the {@link CType} of a named locale, with your own table if you give one. */
export class CTypeByname extends CType {
  constructor(name: string | Locale, { table }: Pick<CTypeOptions, 'table'> = {}) {
    super({ language: dataOf(name, 'ctype').language, table });
  }
}

/**
 * `std::codecvt_byname`: the {@link CodeCvt} of an encoding (`UTF-16LE`) or of a locale name
 * (`de_DE.ISO-8859-1`, or `de-DE` for UTF-8). For code pages, see `LegacyCodeCvt` in `imbue-js/node`.
 */
export class CodeCvtByname extends CodeCvt {
  /** @internal */
  static override readonly isBuiltIn: boolean = true;

  constructor(name: string) {
    super({ encoding: builtInEncoding(requireText(name)) ?? encodingOfLocale(name) });
  }
}

/** `std::collate_byname`: the {@link Collate} of a named locale. */
export class CollateByname extends Collate {
  constructor(name: string | Locale) {
    super({ language: dataOf(name, 'collate').language });
  }
}

/** `std::messages_byname`: {@link Messages} that looks in these catalogs along a named locale's fallback chain. */
export class MessagesByname extends Messages {
  constructor(name: string | Locale, { catalogs }: Pick<MessagesOptions, 'catalogs'> = {}) {
    super({ fallbacks: dataOf(name, 'messages').fallbacks ?? [], catalogs });
  }
}

function encodingOfLocale(name: string): Encoding {
  const [, localeName = '', codeset] = /^([^.]*)(?:\.([^@]*))?/.exec(name)!;
  try {
    locale(localeName);
  } catch (error) {
    if (codeset !== undefined || !(error instanceof LocaleError)) throw error;
    // What is no locale was probably meant as an encoding.
    return requireBuiltIn(name);
  }
  return requireBuiltIn(codeset ?? 'utf-8');
}
