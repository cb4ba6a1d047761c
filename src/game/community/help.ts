import type { HelpPage } from '../commands/help.js';
import { CONFIG } from './config.js';

export const COMMUNITY_HELP: HelpPage[] = [
  {
    keywords: 'gossip question answer newbie auction shout clantalk',
    role: 'player',
    unlisted: true,
    text: "Type a channel's name and your words to speak on it, or its name alone to switch it. `channels` lists them.",
  },
  ...Object.values(CONFIG).map(
    ({ name, help }): HelpPage => ({
      keywords: name,
      role: 'player',
      unlisted: true,
      text: `@W${name}@n [on|off]\n${help} \`config\` lists all such flags.`,
    }),
  ),
];
