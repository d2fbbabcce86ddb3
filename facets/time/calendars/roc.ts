import type { CalendarSystem } from './calendar.js';
import { countingFrom } from './gregory.js';

function rocCalendar(): CalendarSystem {
  return { ...countingFrom('roc', 1912), hasShortYears: true };
}

/** The Minguo calendar of Taiwan. */
export const ROC: CalendarSystem = /* @__PURE__ */ rocCalendar();
