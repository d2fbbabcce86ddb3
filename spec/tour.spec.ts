import { execFileSync } from 'node:child_process';
import test from 'ava';
import { program } from './support/programs.js';

test('npm start reads back what it wrote in each locale', (t) => {
  const output = execFileSync(process.execPath, program('examples/tour.ts'), { encoding: 'utf8' });
  t.regex(output, /de-DE\n +1\.234\.567,891 +reads as 1234567\.891\n/);
  t.is(output.match(/reads as 1234567\.891$/gm)?.length, 6);
  t.is(output.match(/reads as -98765(00)? minor units/g)?.length, 6);
  t.is(output.match(/reads as {"year":2031,"month":3,"day":9}/g)?.length, 6);
});
