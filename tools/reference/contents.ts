// The order of the reference site.

/** The manual's pages that teach a task, in reading order. Every other page is reference. */
export const GUIDES: readonly string[] = [
  'getting-started',
  'migrating',
  'forms',
  'recipes',
  'tables',
  'workbooks',
  'messages',
  'command',
  'cpp',
  'globalize',
];

/** The reference pages that come first. The others follow by name. */
export const FIRST_REFERENCE: readonly string[] = ['everyday', 'dates', 'locales', 'facets', 'characters'];

/** A group of exports, and the source paths that it takes. */
export type Task = readonly [title: string, sources: RegExp];

/** For each large entry point, its groups in order. An export goes to the first that takes its source, or else to "Other". */
export const TASKS: Readonly<Record<string, readonly Task[]>> = {
  'imbue-js': [
    [
      'Numbers and money',
      /^lib\/everyday\/(number|money)|^facets\/(numeric|monetary)\/(text\/|digits\/|money\.)/,
    ],
    ['Dates and times', /^lib\/everyday\/date|^facets\/time\/(text|zones)\//],
    ['Locales', /^locales\/(?!.*byname)/],
    ['Errors', /^facets\/(errors|parse-error)/],
    ['Messages', /^lib\/translate|^facets\/messages\//],
    ['format, print and scan', /^lib\/(format|scan|everyday)\//],
    ['Manipulators', /^lib\/stream\/(manipulators|money|time|quoted)/],
    ['Streams', /^lib\/stream\/|^facets\/(value-types|ios)/],
    ['Number and money facets', /^facets\/(numeric|monetary)\//],
    ['Time facets', /^facets\/time\//],
    ['Characters and collation', /^facets\/(ctype|collate)\/|^lib\/(text|characters)/],
    ['Byname facets', /^locales\/byname/],
    ['Facets of your own', /^facets\//],
  ],
  'imbue-js/chrono': [
    ['Durations', /\/(durations|counts)\//],
    ['Clocks and time points', /\/clocks\//],
    ['The calendar', /\/calendar\//],
    ['Time zones', /\/zones\//],
    ['Input and output', /\/(io|text)\/|^facets\//],
  ],
};
