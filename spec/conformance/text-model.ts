// The standard's answer for a string, a range of strings or a pair in one valid field, worked out without
// the library. It settles the vectors on which libc++ is wrong, and is itself held to all the others.
import { eastAsianWidth } from 'get-east-asian-width';

const FIELD = /^((?:[^{]|\{\{)*)\{0?(?::((?:[^{}]|\{1?\})*))?\}(.*)$/su;
const SPEC = /^(?:([^:])?([<>^]))?(\d+)?(?:\.(\d+))?([s?nm])?(?::(.*))?$/su;
const SHORT_ESCAPES = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };
const segmenter = new Intl.Segmenter('en');

const clustersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** [format.string.std] */
function widthOf(clusters) {
  const isWide = (cluster) =>
    eastAsianWidth(cluster.codePointAt(0)) === 2 ||
    /^[\u4dc0-\u4dff\u{1f300}-\u{1f5ff}\u{1f900}-\u{1f9ff}]/u.test(cluster);
  return clusters.length + clusters.filter(isWide).length;
}

/** [format.string.escaped] */
function quote(text) {
  let followsPlain = false;
  const parts = Array.from(text, (c) => {
    const isHidden =
      (c !== ' ' && /[\p{Z}\p{C}]/u.test(c)) || (!followsPlain && /\p{Grapheme_Extend}/u.test(c));
    const part = SHORT_ESCAPES[c] ?? (isHidden ? `\\u{${c.codePointAt(0).toString(16)}}` : c);
    followsPlain = part === c;
    return part;
  });
  return `"${parts.join('')}"`;
}

function write(type, value, spec) {
  const [, fill = ' ', align = '<', width = 0, precision = Infinity, option, element = '?'] = SPEC.exec(spec);
  let text;
  if (type === 'string') text = option === '?' ? quote(value) : value;
  else if (type === 'tuple') text = `${quote(value[0])}${option === 'm' ? ':' : ','} ${value[1]}`;
  else text = value.map((item) => write('string', item, element)).join(', ');
  if (type !== 'string' && option === undefined) text = type === 'tuple' ? `(${text})` : `[${text}]`;

  const clusters = clustersOf(text);
  while (widthOf(clusters) > precision) clusters.pop();
  const missing = Math.max(0, width - widthOf(clusters));
  const before = { '<': 0, '^': Math.floor(missing / 2), '>': missing }[align];
  return fill.repeat(before) + clusters.join('') + fill.repeat(missing - before);
}

/** Whether the model covers a vector. */
export function isText({ type, expect }) {
  return ['string', 'string[]', 'tuple'].includes(type) && expect.out !== undefined;
}

/** The text that a vector must give. */
export function standardText({ format, type, value, second }) {
  const [, before, spec = '', after] = FIELD.exec(format);
  const field = write(type, value, spec.replace(/\{1?\}/g, second));
  return before.replaceAll('{{', '{') + field + after.replaceAll('}}', '}');
}
