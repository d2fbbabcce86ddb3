import { putMoney } from 'imbue-js';
import { streamOf } from '../setup.js';

export default (vector, posix) => ({ out: streamOf(vector, posix).insert(putMoney(vector.digits)).str() });
