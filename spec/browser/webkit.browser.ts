import { webkit } from './drivers/webkit.js';
import './fields/suites.js';
import { testIn } from './fields/support.js';

testIn(webkit);
