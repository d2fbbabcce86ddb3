import { MoneyPunct, MoneyPunctIntl } from '../facets/monetary/money-punct.js';
import { NumPunct } from '../facets/numeric/num-punct.js';
import type { Locale } from './locale.js';
import { dataOf } from './named.js';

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
