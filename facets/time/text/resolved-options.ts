import type { TimeNode } from '../pattern/node.js';
import { Field, Kind } from '../pattern/specifiers.js';
import type { Zone } from '../zones/zone.js';
import { cycleOf, is12 } from './layout/edits.js';
import { DATE_COMPONENTS, TIME_COMPONENTS } from './options.js';
import type { ResolvedDateOptions } from './options.js';
import { typeOf } from './parts.js';
import type { Plan } from './layout/plan.js';
import { INTL_LENGTHS } from './runtime/names.js';
import { nameOfZone } from './write/zone.js';

/** The value of the component that asks for a node. */
export function formOf({ kind, specifier, pad }: TimeNode): string {
  if (kind === Kind.name) return INTL_LENGTHS[specifier.length];
  return specifier.field === Field.yearOfCentury || (pad === '0' && specifier.width === 2)
    ? '2-digit'
    : 'numeric';
}

/** The components that a pattern has, which may be more or other than were asked for. */
function componentsOf({ pattern, options }: Plan): object {
  const names: readonly string[] = [...DATE_COMPONENTS, ...TIME_COMPONENTS];
  const shown = pattern.nodes.filter((node) => {
    const type = typeOf(node);
    return names.includes(type) && type !== 'timeZoneName' && (type !== 'dayPeriod' || options.dayPeriod);
  });
  return { dayPeriod: undefined, ...Object.fromEntries(shown.map((node) => [typeOf(node), formOf(node)])) };
}

/** The options of a format, with their defaults filled in. */
export function resolvedOptionsOf(plan: Plan, zone: Zone): ResolvedDateOptions {
  const { context, calendar, numberingSystem } = plan.layouts;
  const hourCycle = plan.source === 'pattern' ? undefined : cycleOf(plan.tokens);
  const all = {
    locale: context.name,
    ...plan.options,
    calendar,
    numberingSystem,
    timeZone: nameOfZone(zone),
    hourCycle,
    hour12: hourCycle && is12(hourCycle),
    ...(plan.source === 'components' && componentsOf(plan)),
    localeMatcher: undefined,
    formatMatcher: undefined,
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => value !== undefined),
  ) as unknown as ResolvedDateOptions;
}
