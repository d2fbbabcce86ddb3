// Stores each locale as the difference from the most similar one before it.
type JsonObject = Record<string, unknown>;

/** Bounds the work of decoding one locale. */
const MAX_DEPTH = 8;

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The merge patch (RFC 7396) that turns `base` into `target`. */
function diff(base: JsonObject, target: JsonObject): JsonObject {
  const patch: JsonObject = {};
  for (const key of Object.keys(base)) if (!(key in target)) patch[key] = null;
  for (const [key, value] of Object.entries(target)) {
    const before = base[key];
    if (isObject(value) && isObject(before)) {
      const inner = diff(before, value);
      if (Object.keys(inner).length > 0) patch[key] = inner;
    } else if (value !== before && JSON.stringify(value) !== JSON.stringify(before)) patch[key] = value;
  }
  return patch;
}

/** Gives the JSON of `[base, patch]` for each name. `records` is plain JSON data, the root first. */
export function encodeAsPatches(records: ReadonlyMap<string, JsonObject>): Map<string, string> {
  const lines = new Map<string, string>();
  const depths = new Map<string, number>();
  const bases: string[] = [];
  for (const [name, record] of records) {
    // Relatives are the likely matches. Other languages rarely beat the root by more than gzip gains anyway.
    const language = name.split('-')[0];
    const candidates = bases.filter(
      (base) => base.split('-')[0] === language || ['und', 'no', 'fr'].includes(base),
    );
    const patches = (bases.length === 0 ? [''] : candidates).map((base) => {
      return { base, line: JSON.stringify([base, diff(records.get(base) ?? {}, record)]) };
    });
    const { base, line } = patches.reduce((best, each) =>
      each.line.length < best.line.length ? each : best,
    );
    lines.set(name, line);
    depths.set(name, (depths.get(base) ?? 0) + 1);
    if (depths.get(name)! < MAX_DEPTH) bases.push(name);
  }
  return lines;
}
