import { fileURLToPath } from 'node:url';

/** The folder of Mudlark's `package.json`, which is also the starter world. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));
