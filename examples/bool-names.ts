// Replacing part of a facet: new names for true and false, and French punctuation as before.
//   npx tsx examples/bool-names.ts any arguments
import { boolalpha, endl, locale, NumPunctByname } from 'imbue-js';
import { cout } from 'imbue-js/node';

class BoolNames extends NumPunctByname {
  protected override doTruename(): string {
    return 'bien sûr';
  }

  protected override doFalsename(): string {
    return 'pas du tout';
  }
}

cout.imbue(locale('fr-FR').with(new BoolNames('fr-FR')));
cout.insert(boolalpha, 'Des arguments ? ', process.argv.length > 2, endl);
cout.insert('Un demi : ', 0.5, endl);
