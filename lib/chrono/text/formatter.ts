// [time.format]:
//   spec = [[fill] align] [width] ["." precision] ["L"] [specifier {specifier | text}]
import { excerpt } from '../../../facets/support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../../facets/support/limits.js';
import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import { findUnmet } from '../../../facets/time/pattern/compile.js';
import type { TimeNode } from '../../../facets/time/pattern/node.js';
import { Kind } from '../../../facets/time/pattern/specifiers.js';
import { tokenize } from '../../../facets/time/pattern/tokens.js';
import { writeTime } from '../../../facets/time/pattern/write.js';
import { padText, resolveCount } from '../../format/values/padding.js';
import type { FormatContext, Formatter, ParseContext } from '../../format/protocol.js';
import { leftoverError, parseSpecStart } from '../../format/syntax/spec.js';
import type { FormatSpec } from '../../format/syntax/spec.js';
import type { Rep } from '../counts/unit-types.js';
import { isStandard, patternIn } from '../../../facets/time/chrono/patterns.js';
import { plainStyle } from './style.js';
import type { TextStyle } from './style.js';

/** What the formatter asks of a value. */
export interface Printable {
  /** Only a duration has one. */
  readonly rep?: Rep;
  /** Whether a minus goes before its fields. */
  isNegative?(): boolean;
  /** Its default form. */
  toText(style: TextStyle): string;
  /** Its fields. */
  toMoment(style: TextStyle): Moment;
}

/** A parsed chrono-format-spec. */
interface ChronoSpec {
  readonly options: FormatSpec;
  readonly pattern: string;
  /** The same for a duration, whose `%j` is not padded. */
  readonly durationPattern: string;
}

/** The formatter of every chrono value. */
export const chronoFormatter: Formatter<Printable, ChronoSpec> = { parse: parseSpec, format: formatValue };

function parseSpec(context: ParseContext): ChronoSpec {
  const { spec: options, rest } = parseSpecStart(context, ['.', 'L']);
  const pattern = rest.spec;
  if (pattern !== '' && !pattern.startsWith('%')) throw leftoverError(rest);
  if (pattern.length > MAX_TEXT_LENGTH) {
    throw rest.error(`A time pattern has at most ${MAX_TEXT_LENGTH} characters`);
  }
  const brace = pattern.search(/[{}]/);
  if (brace >= 0) throw rest.error('A time pattern cannot hold a brace', brace);
  const tokens = tokenize(pattern);
  const unknown = tokens.find((token) => token.width > 0 || !isStandard(token));
  if (unknown) throw rest.error(`${excerpt(unknown.text)} is not a time specifier`, unknown.index);
  const durationPattern = tokens.map(({ text }) => (text === '%j' ? '%-j' : text)).join('');
  return { options, pattern, durationPattern };
}

function formatValue(value: Printable, spec: ChronoSpec, context: FormatContext): string {
  const { options } = spec;
  if (options.precision !== undefined && value.rep !== 'float') {
    throw context.error('A precision fits only a duration with a floating count');
  }
  const decimals = resolveCount(options.precision, context);
  const style = plainStyle(options.localized ? context.locale : undefined, decimals);
  if (spec.pattern === '') return padText(value.toText(style), options, context);

  const moment = value.toMoment(style);
  const { nodes, needs } = patternIn(
    style.locale,
    moment.has & Has.count ? spec.durationPattern : spec.pattern,
  );
  const unmet =
    needs & ~moment.has ? findUnmet(nodes, moment.has) : nodes.find((node) => lacksName(node, moment));
  if (unmet)
    throw context.error(
      `The value has nothing valid to write for "%${unmet.origin.modifier}${unmet.origin.letter}"`,
    );
  return padText((value.isNegative?.() ? '-' : '') + writeTime(nodes, moment), options, context);
}

function lacksName({ kind, names, specifier }: TimeNode, moment: Moment): boolean {
  return kind === Kind.name && names!.written[specifier.value(moment)] === undefined;
}
