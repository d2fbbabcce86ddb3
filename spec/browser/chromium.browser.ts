import { chromium } from './drivers/chromium.js';
import './fields/suites.js';
import { testIn } from './fields/support.js';

testIn(chromium);
