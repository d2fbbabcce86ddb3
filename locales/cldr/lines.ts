// The generated tables are texts, which cost nothing until they are searched: each line is a key, a tab and a value.
// A line of a table of locales has JSON for the name of a similar locale and a merge patch (RFC 7396) against it.
// In that JSON, a code such as `~a` stands for the value on the code's own line.
import { BoundedCache } from '../../facets/support/bounded-cache.js';
import type { CldrRecord } from './record.js';

/** The value on the line of `key`. */
export function lookUp(table: string, key: string): string | undefined {
  const line = table.indexOf(`\n${key}\t`);
  return line < 0 ? undefined : table.slice(line + key.length + 2, table.indexOf('\n', line + 1));
}

function applyPatch(target: unknown, patch: unknown): unknown {
  // What the base lacks is all in the patch, as the whole root is.
  if (typeof patch !== 'object' || Array.isArray(patch) || target === undefined) return patch;
  const result: Record<string, unknown> = { ...(target as object) };
  for (const key of Object.keys(patch!)) {
    const value = (patch as Record<string, unknown>)[key];
    if (value === null) delete result[key];
    else result[key] = applyPatch(result[key], value);
  }
  return result;
}

/** The data on a line of a table. */
export function decode(table: string, line: string): unknown {
  const [base, patch] = JSON.parse(line.replace(/~./g, (code) => lookUp(table, code)!)) as [string, object];
  return applyPatch(base === '' ? undefined : decode(table, lookUp(table, base)!), patch);
}

// Many names fall back to one record, such as `de-US` and `de-u-nu-arab`. There is room for every locale's.
const records = /* @__PURE__ */ new BoundedCache<string, CldrRecord>(1024);

/** The record that a table of locales lists under exactly this name. */
export function recordIn(table: string, name: string): CldrRecord | undefined {
  const line = lookUp(table, name);
  return line === undefined ? undefined : records.get(name + line, () => decode(table, line) as CldrRecord);
}
