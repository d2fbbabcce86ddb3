import test from 'ava';
import { IStringStream, OStream, OStringStream, StreamBuf } from 'imbue-js';
import { run } from '../../../../lib/cli/program.js';
import { fileOf, folder, printed, table } from '../support.js';
import { AMBIGUOUS, FAULTY, rowsOf, STATEMENT } from './samples.js';

test('an ambiguous column is refused with the flags that settle it', async (t) => {
  const { status, err } = await table('csv', AMBIGUOUS);
  t.is(status, 1);
  t.regex(err, /Column 2 \("Menge"\) is ambiguous/);
  t.regex(err, /\n<stdin>:2:1: .*2031-02-01.*--from LOCALE.* --column 1=date:dmy\n$/);
  const clean = printed('Tag,Menge', '2031-02-01,1234', '2031-04-03,2345');
  for (const flags of [
    '--from de-DE',
    '--column 1=date:dmy --column 2=number:,',
    '--column Tag=date:%d/%m/%Y --column Menge={"kind":"number","decimal":","}',
  ]) {
    t.deepEqual(await table(`csv ${flags}`, AMBIGUOUS), clean, flags);
  }
});

test('each flag reaches the reader', async (t) => {
  for (const [flags, input, output] of [
    ['--delimiter \\t', 'a,b\tc\nx,y\t1\n', '"a,b",c\n"x,y",1\n'],
    ['--header 2', 'a,b\nc,d\nx,y\n', 'c,d\nx,y\n'],
    ['--no-header --json', 'a\n', '{"Column 1":"a"}\n'],
    ['--skip 1 --skip-footer 1', 'a,b\nc,d\nx,1\ny,2\n', 'c,d\nx,1\n'],
    ['--no-trailing-delimiter', 'a;b;\nx;1;\n', 'a,b,\nx,1,\n'],
    ['--trim', 'a,b\n x ,1\n', 'a,b\nx,1\n'],
    ['--placeholder nix --placeholder leer', 'a;b\nx;1,5\ny;nix\nz;leer\n', 'a,b\nx,1.5\ny,\nz,\n'],
    ['--two-digit-year-start 1900 --from de', 'a\n24.12.31\n', 'a\n1931-12-24\n'],
    ['--column b=text', 'a;b\nx;1,5\n', 'a,b\nx,"1,5"\n'],
  ]) {
    t.deepEqual(await table(`csv -q ${flags}`, input), { status: 0, out: output, err: '' }, flags);
  }
});

test("inspect's plan pins a later file", async (t) => {
  const { out: plan } = await table('inspect --json', 'Tag;Menge\n24/12/2031;1,5\n');
  for (const bytes of [plan, Buffer.from(`\ufeff${plan}`, 'utf16le')]) {
    const clean = printed('Tag,Menge', '2031-02-01,1234', '2031-04-03,2345');
    t.deepEqual(await table(`csv --plan ${fileOf(bytes)}`, AMBIGUOUS), clean);
  }
  const other = await table(`csv --plan ${fileOf(plan)}`, 'Other;Names\n24/12/2031;1,5\n');
  t.like(other, { status: 1, out: '' });
  t.regex(other.err, /give --no-header\n$/);
  for (const text of ['{', '{}', 'null', '[]']) {
    const path = fileOf(text);
    const { status, err } = await table(`csv --plan ${path}`, AMBIGUOUS);
    t.true(status === 1 && err.startsWith(`${path}: `), err);
  }
});

test('a plan brings its locale, unless that is not built in', async (t) => {
  const input = 'Tag;Nr\n9. März 2031;1\n';
  const { out: plan } = await table('inspect --json --from de-DE', input);
  t.deepEqual(await table(`csv --plan ${fileOf(plan)}`, input), printed('Tag,Nr', '2031-03-09,1'));
  const { status, err } = await table(`csv --plan ${fileOf(plan.replace('de-DE', 'xx'))}`, input);
  t.true(status === 1 && err.includes('--from'), err);
});

test('inspect shows the layout, each column, and what is skipped or bad', async (t) => {
  const { status, out } = await table('inspect --from de-DE', STATEMENT);
  t.is(status, 0);
  t.regex(out, /^Encoding +utf-8 \(by its bytes\)\nDelimiter +";"\nHeader +line 3\nRows +3\n/);
  t.regex(out, /3 +"Betrag" +money +"-1.234,50 €" is -1234.50 EUR\n/);
  t.regex(out, /1 skipped line:\n +line 1 +title +Konto 17\n$/);
  t.regex((await table('inspect', FAULTY)).out, /2 problems:\n +<stdin>:22:2: /);
  t.regex((await table('inspect', `x\n${rowsOf(12, '1.234')}`)).out, /ambiguous[^]*and 2 more\n$/);
  t.regex((await table('inspect --sample 5', FAULTY)).out, /Rows +more than 5/);
  t.regex((await table('inspect --sample 5 --all', FAULTY)).out, /Rows +42\n/);
  t.notRegex((await table('inspect', '\x1b[2J\n\n\x1b[2J;b\n\x1b[2J;1\n\x1b[2J;2\n')).out, /[^\P{C}\n]/u);
});

test('a wrong flag is a usage error, and a bad file a failure', async (t) => {
  for (const [flags, status, message] of [
    ['--encoding klingon', 2, /^imbue: .*klingon/],
    ['--sample 0', 2, /^imbue: --sample /],
    ['--delimiter "', 2, /without quotes/],
    ['--column Tag', 2, /Expected NAME=KIND/],
    ['--column Tag={', 2, /Expected a format in JSON/],
    ['--column Tag=date:xyz', 2, /xyz/],
    ['--column Nope=text', 2, /Nope/],
    ['--column Tag=text --column 2=text', 2, /every column by name/],
    ['--to xx', 2, /^imbue: --to: Unknown locale/],
    ['--json --to de', 2, /cannot be used with/],
    [`${folder}/missing`, 1, /^imbue: Cannot read .*: no such file/],
    [`--plan ${folder}/missing`, 1, /^imbue: Cannot read .*: no such file/],
    [folder, 1, /^imbue: Cannot read .*directory/],
  ] as const) {
    const result = await table(`csv ${flags}`, AMBIGUOUS);
    t.deepEqual([result.status, result.out], [status, ''], flags);
    t.regex(result.err, message);
  }
  const { status, err } = await table('csv --encoding utf-8', Buffer.from('a;b\n\xfc;1\n', 'latin1'));
  t.true(status === 1 && /^<stdin>.*--encoding/.test(err), err);
});

test('an endless input is read no further than the output or the sample needs', async (t) => {
  for (const [command, out, status] of [
    ['csv', new OStream(new StreamBuf()), 1],
    ['inspect', new OStringStream(), 0],
  ] as const) {
    function* bytes() {
      for (let chunks = 0; chunks < 1000; chunks++) yield Buffer.from(rowsOf(1000, 'a;1,5'));
      t.fail('The input was read to its end');
    }
    const io = { input: new IStringStream('').rdbuf()!, bytes: bytes(), out, err: new OStringStream() };
    t.is(await run([command, '--sample', '10'], io), status);
  }
});

test('long rows are written before thousands of them are held', async (t) => {
  const out = new OStringStream();
  function* bytes() {
    for (let rows = 0; rows < 120; rows++) yield Buffer.from(`${'a'.repeat(20_000)};1,5\n`);
    t.not(out.str(), '');
  }
  const io = { input: new IStringStream('').rdbuf()!, bytes: bytes(), out, err: new OStringStream() };
  t.is(await run(['csv', '--sample', '200'], io), 0);
});

test.serial('long work shows progress on a terminal only, and erases it', async (t) => {
  const { now } = Date;
  t.teardown(() => void (Date.now = now));
  let time = 0;
  Date.now = () => (time += 1000);
  const path = fileOf(rowsOf(3, 'a;1,5'));
  t.is((await table(`csv ${path}`, '', { showsProgress: true })).err, '\r\x1b[K3 rows, 100%\r\x1b[K');
  t.is((await table(`csv ${path}`)).err, '');
  Date.now = () => 0;
  t.is((await table(`csv ${path}`, '', { showsProgress: true })).err, '');
});
