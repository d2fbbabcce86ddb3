import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** A line of a page. Inside a code block, `fence` is what follows the opening backticks. */
export interface Line {
  readonly text: string;
  readonly fence?: string;
}

/** The lines of a page, with the fences themselves left blank. */
export function linesOf(page: string): Line[] {
  let open: { mark: string; fence: string } | undefined;
  return page.split(/\r?\n/).map((text) => {
    const [, mark, rest = ''] = /^[\s>]*(`{3,}|~{3,})([^`]*)$/.exec(text) ?? [];
    if (mark && !open) open = { mark, fence: rest.trim() };
    else if (open && mark?.startsWith(open.mark) && rest.trim() === '') open = undefined;
    else return { text, fence: open?.fence };
    return { text: '' };
  });
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): Set<string> {
  const anchors = new Set<string>();
  for (const { text, fence } of linesOf(page)) {
    const heading = fence === undefined ? /^#{1,6} +(.*\S)/.exec(text)?.[1] : undefined;
    if (!heading) continue;
    const slug = heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

const LINK = /\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/g;

/** The relative links of the page at `path` that lead to no file, or to no heading. */
export function brokenLinks(path: string): string[] {
  const leadsSomewhere = (link: string): boolean => {
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const target = file ? resolve(dirname(path), file) : path;
    if (!existsSync(target)) return false;
    return !anchor || !target.endsWith('.md') || anchorsOf(readFileSync(target, 'utf8')).has(anchor);
  };
  return linesOf(readFileSync(path, 'utf8')).flatMap(({ text, fence }, index) =>
    [...(fence === undefined ? text.replace(/(`+).*?\1/g, '').matchAll(LINK) : [])]
      .map((match) => (match[1] ?? match[2] ?? match[3])!)
      .filter((link) => !/^[a-z][a-z+.-]*:/i.test(link) && !leadsSomewhere(link))
      .map((link) => `line ${index + 1}: ${link}`),
  );
}
