import type { SocialDef } from '../../../world/community-definitions.js';
import type { RomArea } from '../read/records.js';
import { quote } from '../warnings.js';
import { type Context, Entry } from './entry.js';

/** In ROM's order. */
const MESSAGES = ['alone', 'aloneRoom', 'other', 'otherRoom', 'otherTarget', 'missing', 'self', 'selfRoom'] as const;
const ONE_WORD = /^[a-z0-9][\w'-]{0,63}$/;

/** `taken` has the names of the import's earlier socials. Of two with one name, ROM uses the first. */
export function convertSocials(context: Context, area: RomArea, taken: Set<string>): Record<string, SocialDef> {
  const socials = area.socials.flatMap(({ at, name: given, messages }): [string, SocialDef][] => {
    const name = given.toLowerCase();
    const entry = new Entry(context, at, `social ${quote(given)}`);
    if (!ONE_WORD.test(name)) return entry.warn('its name must be one word of letters and digits; left out') ?? [];
    if (taken.has(name)) return entry.warn('an earlier social has this name; left out') ?? [];
    taken.add(name);
    const fields = MESSAGES.map((field, index) => [field, entry.text(messages[index] ?? '')]);
    return [[name, Object.fromEntries(fields.filter(([, text]) => text))]];
  });
  return Object.fromEntries(socials);
}
