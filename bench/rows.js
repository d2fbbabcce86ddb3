// Each row lists [name, contender, target], imbue first. A target is how many times as fast imbue should be.
import { readdirSync } from 'node:fs';

const folder = new URL('rows/', import.meta.url);
const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));

export const ROWS = Object.assign({}, ...modules.map((module) => module.ROWS));
