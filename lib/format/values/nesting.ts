import type { FormatContext } from '../protocol.js';

const MAX_DEPTH = 100;

// The values being formatted, outermost first. Calls share it, since a formatter may call format again.
const open: (object | null)[] = [];

/**
 * Runs `write` one level deeper. `container` is the range or tuple that it writes, or null for a user's
 * formatter, which may have good reason to visit an enclosing value again.
 */
export function nested(container: object | null, context: FormatContext, write: () => string): string {
  if (open.lastIndexOf(container) > open.lastIndexOf(null)) throw context.error('The range contains itself');
  if (open.length >= MAX_DEPTH) {
    throw context.error(`The value contains itself, or is nested more than ${MAX_DEPTH} deep`);
  }
  open.push(container);
  try {
    return write();
  } finally {
    open.pop();
  }
}
