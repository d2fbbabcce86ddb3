// Mends esbuild's output for users' bundlers and debuggers. It relies on top-level code being unindented.

// esbuild imports every chunk that an entry can reach, in case it has side effects. None has any, and a chunk
// imports by name what it needs, so these lines would only slow start-up and make users' bundlers warn.
const BARE_CHUNK_IMPORT = /^import "\.\.?\/(chunks\/)?[A-Z0-9]{8}\.js";\n/gm;

const CLASS = /^var (\w+) = class (?:_\1 )?((extends \w+ )?\{\n[^]*?^\});$/gm;

function mendClass(_: string, name: string, rest: string, base: string | undefined): string {
  // esbuild calls a class that refers to itself _Name, which would show in its `name`.
  const definition = `class ${name} ${rest.replace(new RegExp(`\\b_${name}\\b`, 'g'), name)}`;
  // webpack keeps an unused subclass, and all that it calls, unless it is marked as pure.
  return `var ${name} = ${base ? `/* @__PURE__ */ (() => ${definition})()` : definition};`;
}

/** The text of an output file as it is shipped. */
export function polish(text: string): string {
  return text.replace(BARE_CHUNK_IMPORT, '').replace(CLASS, mendClass);
}
