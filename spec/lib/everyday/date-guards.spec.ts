// Small rules of the parser, each with a text whose value depends on it.
import { accepts, MARCH_9, refusesFor } from './date-support.js';

accepts('a century, and an hour of 24 beside PM', [
  ['C', '19 31', { year: 1931 }, { pattern: '%C %y' }],
  ['C', '19 31 10 1', { year: 1931, month: 3, day: 2 }, { pattern: '%C %g %V %u' }],
  ['C', '14:20 PM', { hour: 14, minute: 20 }, { pattern: '%H:%M %p' }],
]);
