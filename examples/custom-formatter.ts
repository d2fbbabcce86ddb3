// Two ways to teach format a type: a `formatter` property, and registration for a class of someone else's.
import { format, locale, registerFormatter, standardFormatter } from 'imbue-js';
import type { Formatter, StandardSpec } from 'imbue-js';

interface TemperatureSpec {
  readonly unit: 'C' | 'F';
  readonly number: StandardSpec;
}

// The spec is a unit, or none, and then the spec of a number: {:F.1f}.
const temperatureFormatter: Formatter<Temperature, TemperatureSpec> = {
  parse(context) {
    const unit = /^[CF]/.exec(context.spec)?.[0];
    return { unit: unit === 'F' ? 'F' : 'C', number: standardFormatter.parse(context.slice(unit ? 1 : 0)) };
  },
  format({ celsius }, { unit, number }, context) {
    const degrees = unit === 'F' ? celsius * 1.8 + 32 : celsius;
    return `${standardFormatter.format(degrees, number, context)} °${unit}`;
  },
};

class Temperature {
  constructor(readonly celsius: number) {}

  get formatter(): Formatter<Temperature, TemperatureSpec> {
    return temperatureFormatter;
  }
}

declare module 'imbue-js' {
  interface Formatters {
    RegExp: RegExp;
  }
}

registerFormatter(RegExp, {
  parse: (context) => standardFormatter.parse(context),
  format: (pattern, spec, context) => standardFormatter.format(String(pattern), spec, context),
});

const room = new Temperature(21.5);
console.log(format('{0} is {0:F.1f}', room));
console.log(format(locale('de'), '{:+.{}Lf}', room, 2));
console.log(format('{::F.0f}', [new Temperature(0), new Temperature(100)]));
console.log(format('{:.>12}', /a+b/i));
