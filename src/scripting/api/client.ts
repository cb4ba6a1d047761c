import { type Family, luaFunction } from './declare.js';
import { player, text } from './params.js';

export const CLIENT: Family = {
  title: "Players' clients",
  functions: [
    luaFunction({
      name: 'gmcp',
      params: [player(), text('message')],
      acts: true,
      help: "Sends a GMCP message to the player's client, if it takes them.",
      run: (_, ch, message) => ch.link?.gmcp?.(message),
    }),
  ],
};
