import { type Problem, ProblemError, warningAt } from '../../../content/problem.js';
import { decodeText, encodingOf, FILE_LIMITS, readBytes } from '../../../content/text-file.js';
import { fileLocator } from '../places.js';

/** Western text has no long runs of different accented letters and signs, nor the bytes that CP1252 leaves out. */
const GARBLED = /([\xa1-\xff])(?!\1)[\xa1-\xff]{3}|\ufffd|ƒ.ƒ/;

/** A file that is not Unicode is read as CP1252, which garbles Cyrillic and Asian code pages. */
export function checkEncoding(worldDir: string, file: string): Problem[] {
  try {
    const bytes = readBytes(worldDir, file, FILE_LIMITS.area);
    const code = encodingOf(bytes) === 'cp1252' ? decodeText(bytes) : '';
    const offset = code.search(GARBLED);
    if (offset < 0) return [];
    const place = fileLocator({ code, file, line: 1 })(offset);
    return [warningAt(place, 'the file is not UTF-8, and this does not look like CP1252', 'save the file as UTF-8')];
  } catch (error) {
    if (error instanceof ProblemError) return [];
    throw error;
  }
}
