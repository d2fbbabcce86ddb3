// Packs the built package, lints it, and uses it from a project outside the checkout.
// usage: npm run check:package -- [--git]
// --git installs the last commit from a git URL instead, which builds it from nothing.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { BUNDLERS, checkLazyLocale, checkOneLocale } from './package/bundlers.js';
import { checkJest, checkLoading, checkOneCopy, checkWithoutTable } from './package/loading.js';
import { linkPackage, PROJECT, run, SCRATCH, SPECIFIERS, write } from './package/project.js';
import { checkSamples } from './package/samples.js';
import { checkTypes } from './package/types.js';

const WANTED =
  /^(package\.json|README\.md|LICENSE(-UNICODE)?|docs\/[\w-]+\.(md|png)|dist\/cjs\/LICENSES\.txt|dist\/.+\.(js|cjs|d\.c?ts))$/;

const installed = join(PROJECT, 'node_modules', manifest.name);

/** An action may give a measurement to show. */
async function check(what: string, action: () => void | Promise<string>): Promise<void> {
  const measurement = await action();
  console.log(`ok  ${what}${measurement ? `: ${measurement}` : ''}`);
}

async function packAndLint(): Promise<string> {
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', SCRATCH], { cwd: '.' });
  const tarball = join(SCRATCH, `${manifest.name}-${manifest.version}.tgz`);
  console.log(`The tarball has ${statSync(tarball).size.toLocaleString('en-US')} bytes`);
  await check('publint', () => void run('publint', ['run', tarball, '--strict']));
  const paths = SPECIFIERS.map((specifier) => specifier.replace(manifest.name, '.'));
  await check('attw', () => void run('attw', [tarball, '--profile', 'node16', '--entrypoints', ...paths]));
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
  for (const file of ['README.md', 'LICENSE', 'LICENSE-UNICODE', 'docs/getting-started.md'])
    assert.ok(files.includes(file), file);
}

/** npm's lock file marks each package that runs anything when it is installed. */
function checkInstallsNothingElse(): void {
  const { packages } = JSON.parse(readFileSync(join(PROJECT, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { hasInstallScript?: boolean }>;
  };
  assert.deepEqual(
    Object.keys(packages).filter((path) => packages[path]!.hasInstallScript),
    [],
  );
  for (const peer of Object.keys(manifest.peerDependencies)) {
    assert.equal(packages[`node_modules/${peer}`], undefined);
  }
}

function checkCommand(): void {
  const command = join(PROJECT, 'node_modules/.bin/imbue');
  assert.equal(
    run(command, ['convert', '--from', 'de-DE', '--to', 'C'], { input: '3.456,78\n' }),
    '3456.78\n',
  );
  const file = write('bank.csv', 'Tag;Betrag\n24.12.2031;-1.234,50\n');
  assert.equal(run(command, ['csv', file]), 'Tag,Betrag\n2031-12-24,-1234.50\n');
}

try {
  const { values } = parseArgs({ options: { git: { type: 'boolean' } } });
  write('package.json', '{ "private": true }');
  const source = values.git ? `git+${pathToFileURL('.').href}` : await packAndLint();
  run('npm', ['install', '--prefer-offline', '--no-audit', '--loglevel=error', source]);
  await check('it holds only what users need', checkContents);
  await check('no install script, and no Globalize or React unless asked for', checkInstallsNothingElse);
  for (const name of ['react', '@types/react', '@internationalized/number']) linkPackage(name);
  await check('import', () => checkLoading('use.mjs', 'await import'));
  await check('require', () => checkLoading('use.cjs', 'require'));
  await check('import and require give the same classes', checkOneCopy);
  await check('lazy locales on Node, without the table of all', checkWithoutTable);
  await check('Jest', checkJest);
  await check('the command', checkCommand);
  await check("the README's samples", () => checkSamples(join(installed, 'README.md')));
  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    await check(`${name}, one locale`, () => checkOneLocale(bundler));
    await check(`${name}, loadLocale`, () => checkLazyLocale(bundler));
  }
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ] as const) {
    await check(`types under ${resolution}, for browsers`, () => checkTypes(module, resolution, false));
    await check(`types under ${resolution}, for Node`, () => checkTypes(module, resolution, true));
  }
  await check('types under node10, as ts-jest often has it', () => checkTypes('commonjs', 'node10', true));
} finally {
  rmSync(SCRATCH, { recursive: true });
}
