export { IcuMessages } from './messages.js';
