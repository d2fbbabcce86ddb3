import { execFileSync } from 'node:child_process';
import test from 'ava';
import { program } from '../../support/programs.js';

function linesOf(example: string): string[] {
  const output = execFileSync(process.execPath, program(`examples/${example}.ts`), {
    encoding: 'utf8',
  });
  return output.trimEnd().split('\n');
}

test('the custom formatter example', (t) => {
  t.deepEqual(linesOf('custom-formatter'), [
    '21.5 °C is 70.7 °F',
    '+21,50 °C',
    '[32 °F, 212 °F]',
    '....../a+b/i',
  ]);
});

test('the table example lines up', (t) => {
  t.deepEqual(linesOf('table'), [
    'City      |     People |      km²',
    '----------+------------+---------',
    '東京      | 14,047,594 |  2,194.1',
    '서울      |  9,586,195 |    605.2',
    'Москва    | 13,010,112 |  2,561.5',
    'Αθήνα     |    643,452 |     39.0',
    'Sa\u0303o Paulo | 11,451,999 |  1,521.1',
  ]);
});
