import test from 'ava';
import * as imbue from 'imbue-js';
import { CType, isalpha, isspace, Locale, locale, tolower, toupper } from 'imbue-js';

test('each test asks for its own class', (t) => {
  const members = {
    ...{
      isspace: ' \t\n',
      isblank: ' \t',
      isprint: ' aGz7!',
      iscntrl: '\t\n\0',
      isgraph: 'aGz7!',
      ispunct: '!',
    },
    ...{ isupper: 'G', islower: 'az', isalpha: 'aGz', isdigit: '7', isxdigit: 'a7', isalnum: 'aGz7' },
  };
  for (const [name, expected] of Object.entries(members)) {
    t.is([...' \t\n\0aGz7!'].filter((c) => imbue[name](c, Locale.classic)).join(''), expected, name);
    t.false(imbue[name](undefined));
  }
});

test('the locale decides, and the global one is the default', (t) => {
  t.deepEqual(
    [isalpha('é'), isalpha('é', locale('fr')), toupper('i'), tolower('I', locale('tr'))],
    [false, true, 'I', 'ı'],
  );
  const before = Locale.global(Locale.classic.with(new CType({ table: { ',': CType.space } })));
  t.true(isspace(','));
  Locale.global(before);
  t.throws(() => isalpha('ab'), { instanceOf: TypeError });
  t.throws(() => isalpha('a', 'fr' as never), { instanceOf: TypeError });
});
