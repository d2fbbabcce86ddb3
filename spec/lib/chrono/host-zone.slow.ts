import { existsSync } from 'node:fs';
import { getTzdb } from 'imbue-js/chrono';
import { differencesFromDate, withHostTools, ZONEINFO } from './host-zone-support.js';

withHostTools("each of the host's zone files agrees with date", (t) => {
  const paths = getTzdb()
    .zones.map((zone) => `${ZONEINFO}/${zone.name()}`)
    .filter(existsSync);
  t.true(paths.length > 300);
  t.deepEqual(paths.flatMap(differencesFromDate), []);
});
