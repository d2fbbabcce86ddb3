// Packs the built package, lints it, and uses it from a project outside the checkout.
// usage: npm run check:package -- [--git]
// --git installs the last commit from a git URL instead, which builds it from nothing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { ENTRY_POINTS } from './entry-points.js';

const WANTED =
  /^(package\.json|README\.md|LICENSE(-UNICODE)?|dist\/((chunks|locales)\/)?[\w-]+\.js|dist\/types\/.+\.d\.ts)$/;
const NODE_ENTRY = `${manifest.name}/node`;
const SPECIFIERS = ENTRY_POINTS.map(({ specifier }) => specifier);

const scratch = mkdtempSync(join(tmpdir(), 'imbue-package-'));
const project = join(scratch, 'project');
const installed = join(project, 'node_modules', manifest.name);
const tool = (name: string): string => resolve('node_modules/.bin', name);

function run(command: string, args: string[], { cwd = project, input = '' } = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, input, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}

function check(what: string, action: () => unknown): void {
  action();
  console.log(`ok  ${what}`);
}

function packAndLint(): string {
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], { cwd: '.' });
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  console.log(`The tarball has ${statSync(tarball).size.toLocaleString('en-US')} bytes`);
  check('publint', () => run(tool('publint'), ['run', tarball, '--strict']));
  const paths = SPECIFIERS.map((specifier) => specifier.replace(manifest.name, '.'));
  check('attw', () => run(tool('attw'), [tarball, '--profile', 'esm-only', '--entrypoints', ...paths]));
  return tarball;
}

function checkContents(): void {
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) =>
    statSync(join(installed, file)).isFile(),
  );
  assert.deepEqual(
    files.filter((file) => !WANTED.test(file)),
    [],
  );
  for (const file of ['README.md', 'LICENSE', 'LICENSE-UNICODE']) assert.ok(files.includes(file), file);
}

/** npm's lock file marks each package that runs anything when it is installed. */
function checkInstallsNothingElse(): void {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { hasInstallScript?: boolean }>;
  };
  assert.deepEqual(
    Object.keys(packages).filter((path) => packages[path]!.hasInstallScript),
    [],
  );
  assert.equal(packages['node_modules/globalize'], undefined);
}

/** Each line crosses a border between entry points, or loads a dependency. */
function checkLoading(file: string, load: string): void {
  const source = `
    const assert = ${load}('node:assert/strict');
    for (const name of ${JSON.stringify(SPECIFIERS)}) assert.notDeepEqual(Object.keys(${load}(name)), []);
    const { format, formatMoney, locale, parseNumber } = ${load}('imbue-js');
    const { default: de } = ${load}('imbue-js/locales/de');
    const { locateZone, seconds } = ${load}('imbue-js/chrono');
    const { cout, LegacyCodeCvt } = ${load}('imbue-js/node');
    assert.equal(formatMoney(1234.5, de), '1.234,50\\u00a0€');
    assert.equal(de.constructor.name, 'Locale');
    assert.equal(parseNumber('1 234,5', locale('fr')), 1234.5);
    assert.equal(format('{:>4}{:>3}', seconds(5), '日'), '  5s 日');
    assert.equal(locateZone('US/Eastern').name(), 'America/New_York');
    assert.equal(new LegacyCodeCvt('windows-1252').in(Uint8Array.of(0x80)).text, '€');
    cout.imbue(de);
    cout.insert(1234567);`;
  writeFileSync(join(project, file), source);
  assert.equal(run(process.execPath, [file]), '1.234.567');
}

function checkCommand(): void {
  const command = join(project, 'node_modules/.bin/imbue');
  assert.equal(
    run(command, ['convert', '--from', 'de-DE', '--to', 'C'], { input: '3.456,78\n' }),
    '3456.78\n',
  );
}

/** Compiles a user's file, and with it every declaration that it leads to. */
function checkTypes(module: string, moduleResolution: string, withNode: boolean): void {
  const specifiers = SPECIFIERS.filter((specifier) => withNode || specifier !== NODE_ENTRY);
  const source = `
    ${specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`).join('\n')}
    import { format, parseMoney } from 'imbue-js';
    import de from 'imbue-js/locales/de';
    export const cents: bigint = parseMoney('1,50', de).minorUnits;
    // @ts-expect-error: the types are not "any"
    format('{:d}', 'text');`;
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    lib: ['es2022'],
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: withNode ? ['node'] : [],
    typeRoots: withNode ? [resolve('node_modules/@types')] : [],
  };
  const files = withNode && module === 'nodenext' ? ['user.mts', 'user.cts'] : ['user.mts'];
  for (const file of files) writeFileSync(join(project, file), source);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  run(tool('tsc'), []);
}

try {
  const { values } = parseArgs({ options: { git: { type: 'boolean' } } });
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const source = values.git ? `git+${pathToFileURL('.').href}` : packAndLint();
  check('npm install', () =>
    run('npm', ['install', '--prefer-offline', '--no-audit', '--loglevel=error', source]),
  );
  check('it holds only what users need', checkContents);
  check('no install script, and no Globalize unless asked for', checkInstallsNothingElse);
  check('import', () => checkLoading('use.mjs', 'await import'));
  check('require', () => checkLoading('use.cjs', 'require'));
  check('the command', checkCommand);
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ] as const) {
    check(`types under ${resolution}, without Node's`, () => checkTypes(module, resolution, false));
    check(`types under ${resolution}, with Node's`, () => checkTypes(module, resolution, true));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
