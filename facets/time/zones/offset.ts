// offset = ("+" | "-") hh [[":"] mm [":" ss]]
const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/;

/** The seconds of an offset such as `+01:00`, or `undefined` if the text is none. */
export function offsetSeconds(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const size = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  // Unlike -size, this is never -0.
  return match[1] === '-' ? 0 - size : size;
}
