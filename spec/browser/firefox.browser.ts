import { firefox } from './drivers/firefox.js';
import './fields/suites.js';
import { testIn } from './fields/support.js';

testIn(firefox);
