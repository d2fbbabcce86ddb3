// The code page in which Windows, and so most exports, write each language.

/** That of Western Europe and the Americas. */
export const DEFAULT_CODE_PAGE = 'windows-1252';

const LANGUAGES_OF_CODE_PAGE: Readonly<Record<string, string>> = {
  'windows-874': 'th',
  'windows-1250': 'bs cs hr hu pl ro sk sl sq sr-Latn tk',
  'windows-1251': 'az-Cyrl ba be bg bs-Cyrl kk ky mk mn ru sah sr sr-Cyrl tg tt uk uz-Cyrl',
  'windows-1253': 'el',
  'windows-1254': 'az tr uz',
  'windows-1255': 'he yi',
  'windows-1256': 'ar ckb fa ug ur',
  'windows-1257': 'et lt lv',
  'windows-1258': 'vi',
  shift_jis: 'ja',
  'euc-kr': 'ko',
  gb18030: 'zh zh-Hans',
  big5: 'yue zh-Hant zh-HK zh-MO zh-TW',
};

/** The usual code page for a locale's name, such as `pl-PL` or `pl_PL.UTF-8`. */
export function codePageOf(localeName: string): string {
  const [language = '', scriptOrRegion] = localeName.replace(/^.*LC_CTYPE=/, '').split(/[-_.@;]/);
  const pageOf = (tag: string): string | undefined =>
    Object.keys(LANGUAGES_OF_CODE_PAGE).find((page) =>
      LANGUAGES_OF_CODE_PAGE[page]!.split(' ').includes(tag),
    );
  return pageOf(`${language}-${scriptOrRegion}`) ?? pageOf(language) ?? DEFAULT_CODE_PAGE;
}
