import { createRoot, hydrateRoot } from 'react-dom/client';
import { globals } from './globals.js';
import { app } from './react-app.js';

const heard = [];
const main = document.querySelector('main');
Object.defineProperty(window, 'input', { get: () => document.querySelector('input') });
Object.assign(window, globals, {
  heard,
  mount: (props) => createRoot(main).render(app(props, heard)),
  hydrate: (props) => void hydrateRoot(main, app(props, heard)),
});
