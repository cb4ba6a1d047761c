import { stripColour } from '../../../text/colour.js';
import type { HelpDef } from '../../../world/definitions.js';
import type { Role } from '../../../world/vocabulary.js';
import type { RomArea } from '../read/records.js';
import type { Entry } from './entry.js';

const FIRST_IMMORTAL_LEVEL = 52;
const FIRST_ADMIN_LEVEL = 58;

export const isGreeting = (keywords: string): boolean => keywords.trim().toLowerCase() === 'greeting';

function roleFor(given: number): Role {
  // A negative level hides the keywords, and counts from -1.
  const level = given < 0 ? -given - 1 : given;
  if (level >= FIRST_ADMIN_LEVEL) return 'admin';
  return level >= FIRST_IMMORTAL_LEVEL ? 'builder' : 'player';
}

/** ROM's greeting ends by asking for a name, which the login here does itself. */
function withoutQuestion(greeting: string): string {
  const lastLine = greeting.lastIndexOf('\n') + 1;
  const isQuestion = /[?:]$/.test(stripColour(greeting.slice(lastLine)).trim());
  return isQuestion ? greeting.slice(0, lastLine).trimEnd() : greeting;
}

export function convertHelp(entry: Entry, help: RomArea['helps'][number]): HelpDef[] {
  // A leading dot only keeps ROM from skipping the space after it.
  return entry.details([{ ...help, desc: help.desc.replace(/^\./, '') }]).map(({ keywords, desc }) => ({
    keywords: keywords.toLowerCase(),
    role: roleFor(help.level),
    text: isGreeting(keywords) ? withoutQuestion(desc) : desc,
  }));
}
