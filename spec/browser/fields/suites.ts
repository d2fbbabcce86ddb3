import './typing.js';
import './form.js';
import './dates.js';
import './react.js';
import './manual.js';
