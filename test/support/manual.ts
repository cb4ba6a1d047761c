import { readFileSync } from 'node:fs';

/** The fenced blocks of a page under `docs/`. A block whose first line is a comment that starts with a path is that `file`. */
export const blocksOf = (page: string) =>
  [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, text]) => ({
    language,
    text,
    file: /^(?:#|--) ([\w/-]+\.\w+)/.exec(text)?.[1],
  }));

/** The files that a page's blocks make up. */
export const filesOf = (page: string, wanted = /^/) =>
  Object.fromEntries(blocksOf(page).flatMap(({ file, text }) => (file && wanted.test(file) ? [[file, text]] : [])));
