import type { ErrorLanguage } from './language.js';
import ar from './languages/ar.js';
import bn from './languages/bn.js';
import de from './languages/de.js';
import en from './languages/en.js';
import es from './languages/es.js';
import fa from './languages/fa.js';
import fr from './languages/fr.js';
import hi from './languages/hi.js';
import id from './languages/id.js';
import it from './languages/it.js';
import ja from './languages/ja.js';
import ko from './languages/ko.js';
import nl from './languages/nl.js';
import pl from './languages/pl.js';
import pt from './languages/pt.js';
import ru from './languages/ru.js';
import sv from './languages/sv.js';
import th from './languages/th.js';
import tr from './languages/tr.js';
import uk from './languages/uk.js';
import vi from './languages/vi.js';
import zh from './languages/zh.js';
import zhHant from './languages/zh-Hant.js';

/** Every language that has sentences. */
export const ALL_LANGUAGES: readonly ErrorLanguage[] = [
  ar,
  bn,
  de,
  en,
  es,
  fa,
  fr,
  hi,
  id,
  it,
  ja,
  ko,
  nl,
  pl,
  pt,
  ru,
  sv,
  th,
  tr,
  uk,
  vi,
  zh,
  zhHant,
];
