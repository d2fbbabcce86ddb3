import { TimeGet } from '../facets/time/time-get.js';
import { TimePunct } from '../facets/time/time-punct.js';
import { TimePut } from '../facets/time/time-put.js';
import type { Locale } from './locale.js';
import { dataOf } from './named.js';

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
