// Measures the built package: what a user's bundle weighs, or how far its memory grows.
// usage: npm run size -- [--memory]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { BuildResult, OutputFile, Plugin } from 'esbuild';
import { partsIn } from './markers.js';
import type { Part } from './markers.js';
import { heapGrowth, MEMORY_JOBS } from './memory.js';

const KB = 1024;
const DE = "export { default } from 'imbue-js/locales/de';";

/** Overrules `sideEffects: false`, by which a bundler skips a file of which nothing is used. */
const VISIT_EVERY_FILE: Plugin = {
  name: 'visit-every-file',
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    })),
};

/** What is fetched only when it is needed, such as a language or the reader of workbooks, is no part of a bundle. */
const WITHOUT_LAZY_CHUNKS: Plugin = {
  name: 'without-lazy-chunks',
  setup: (build) =>
    build.onResolve({ filter: /^/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    ),
};

interface Bundle {
  readonly name: string;
  readonly source: string;
  readonly limit?: number;
  /** The source of a bundle whose size is subtracted. */
  readonly beyond?: string;
  readonly plugins?: Plugin[];
  /** The large parts that it must hold. It may hold no other. */
  readonly holds?: readonly Part[];
}

/** Each phrase, and what it builds on. */
const PHRASES = [
  ['listFormat', 'Locale'],
  ['relativeTimeFormat', 'numberFormat'],
  ['durationFormat', 'numberFormat'],
  ['intervalFormat', 'numberFormat'],
  ['intervalFormat', 'dateFormat'],
  ['ordinalFormat', 'numberFormat'],
  ['wordsFormat', 'numberFormat'],
];

const BUNDLES: readonly Bundle[] = [
  // Whatever a bundler cannot prove to be free of side effects shows here, and would be in others' bundles.
  {
    name: 'nothing',
    source: ['index', 'field', 'load', 'phrases', 'errors']
      .map((file) => `import './dist/${file}.js';`)
      .join(''),
    limit: 200,
    plugins: [VISIT_EVERY_FILE],
  },
  {
    name: 'formatNumber, one locale',
    source: `export { formatNumber } from 'imbue-js'; ${DE}`,
    // The aim of 15 KB is missed: it holds every language's plural rules, and the currency style.
    limit: 20 * KB,
  },
  { name: 'formatDate, one locale', source: `export { formatDate } from 'imbue-js'; ${DE}`, limit: 30 * KB },
  {
    name: 'numbers and money, one locale',
    source: `export { numberFormat, moneyFormat } from 'imbue-js'; ${DE}`,
    limit: 31 * KB,
  },
  {
    name: 'numbers and money, all locales',
    source: "export { numberFormat, moneyFormat, locale } from 'imbue-js';",
    limit: 135 * KB,
    holds: ['the table of all locales'],
  },
  {
    name: 'numbers and money, loadLocale',
    source:
      "export { numberFormat, moneyFormat } from 'imbue-js'; export { loadLocale } from 'imbue-js/load';",
  },
  { name: 'dates, one locale', source: `export { dateFormat } from 'imbue-js'; ${DE}` },
  {
    name: 'a money field, one locale',
    source: `export { moneyFormat } from 'imbue-js'; export { bindField } from 'imbue-js/field'; ${DE}`,
  },
  {
    name: 'tables',
    source: "export { readTable } from 'imbue-js/table';",
    holds: ['imbue-js/table'],
  },
  ...PHRASES.map(([feature, base]) => ({
    name: `${feature} beyond ${base}`,
    source: `export { ${feature} } from 'imbue-js/phrases/de'; export { ${base} } from 'imbue-js'; ${DE}`,
    beyond: `export { ${base} } from 'imbue-js'; ${DE}`,
    limit: 8 * KB,
  })),
  {
    name: 'useField with money, one language',
    source: `export { moneyFormat } from 'imbue-js'; export { createUseField } from 'imbue-js/react';
      export { default as words } from 'imbue-js/errors/de'; ${DE}`,
  },
  { name: 'scan', source: "export { scan, float64 } from 'imbue-js';", holds: ['streams'] },
  {
    name: 'ICU messages',
    source: "export { IcuMessages } from 'imbue-js/icu'; export { translate } from 'imbue-js';",
  },
  { name: 'format', source: "export { format } from 'imbue-js';" },
  {
    name: 'string streams',
    source: "export { IStringStream, OStringStream, float64 } from 'imbue-js';",
    holds: ['streams'],
  },
  {
    name: 'chrono without zones',
    source: "export { seconds, clockCast, utcClock, sysDays, YearMonthDay, HhMmSs } from 'imbue-js/chrono';",
  },
  {
    name: 'chrono with zones',
    source: "export { ZonedTime } from 'imbue-js/chrono';",
    holds: ['the time zone database'],
  },
];

function report(name: string, figure: string, remark: string, problems: (string | false)[] = []): void {
  const found = problems.filter(Boolean);
  if (found.length > 0) process.exitCode = 1;
  const verdict = found.map((problem) => `  FAILED: ${problem}`).join('');
  console.log(`  ${name.padEnd(40)}${figure.padStart(10)}  ${remark}${verdict}`.trimEnd());
}

const bytes = (count: number): string => count.toLocaleString('en-US');

function bundleOf(
  source: string,
  plugins: Plugin[] = [],
): Promise<BuildResult<{ metafile: true; write: false }>> {
  return build({
    stdin: { contents: source, resolveDir: '.' },
    // Without the project's paths, the package's name leads through its exports to dist/.
    tsconfigRaw: {},
    plugins: [WITHOUT_LAZY_CHUNKS, ...plugins],
    external: ['react'],
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    metafile: true,
    write: false,
  });
}

const gzipped = ([file]: OutputFile[]): number => gzipSync(file!.contents, { level: 9 }).length;

async function weigh({ name, source, beyond, limit = Infinity, holds = [], plugins }: Bundle): Promise<void> {
  const { outputFiles, warnings, metafile } = await bundleOf(source, plugins);
  const { text } = outputFiles[0]!;
  const size = gzipped(outputFiles) - (beyond ? gzipped((await bundleOf(beyond)).outputFiles) : 0);
  const parts = partsIn(text);
  const tableFiles = Object.keys(metafile.inputs).filter((file) => file === 'dist/table.js');
  report(name, bytes(size), limit < Infinity ? `at most ${bytes(limit)}` : '', [
    size > limit && (limit < KB ? `it holds ${text.slice(0, 2 * KB)}` : 'too large'),
    ...parts.map((part) => !holds.includes(part) && `holds ${part}`),
    ...holds.map((part) => !parts.includes(part) && `lacks ${part}`),
    ...tableFiles.map((file) => !holds.includes('imbue-js/table') && `imports ${file}`),
    warnings.length > 0 && 'the bundler warns',
  ]);
}

const { values } = parseArgs({ options: { memory: { type: 'boolean' } } });
if (values.memory) {
  console.log('Most growth of the live heap over a million distinct keys, in bytes');
  for (const [job, limit] of Object.entries(MEMORY_JOBS)) {
    const growth = await heapGrowth(job, 1_000_000);
    report(job, bytes(growth), `at most ${bytes(limit)}`, [growth > limit && 'memory grows']);
  }
} else {
  console.log('Bundles, minified and gzipped, in bytes');
  for (const bundle of BUNDLES) await weigh(bundle);
}
