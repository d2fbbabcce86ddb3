/** The `-u-` keywords of a language tag in lower case, such as `nu` → `latn`. A key that stands alone has `''`. */
export function keywordsOf(tag: string): Map<string, string> {
  const keywords = new Map<string, string>();
  const extension = /-u((?:-\w{2,})+)/.exec(tag.toLowerCase().replace(/-x-.*/, ''))?.[1] ?? '';
  for (const [, key = '', value = ''] of extension.matchAll(/-(\w\w)\b((?:-\w{3,})*)/g)) {
    // Of a repeated key the first counts, as in Intl.
    if (!keywords.has(key)) keywords.set(key, value.slice(1));
  }
  return keywords;
}
