import type { Character } from '../../world/character.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import { switches } from './switches.js';

export const CONFIG = switches('config', {
  autoassist: ["Join your group's fights.", 'on'],
  autogold: ['Take the gold from what you kill.'],
  autoloot: ['Take everything from what you kill.'],
  autosac: ['Sacrifice the corpse of what you kill, if it is empty.'],
  brief: ["Leave out rooms' descriptions as you move; `look` shows them."],
  colour: ['Show colour.', 'on'],
  compact: ['Leave out the blank line before the prompt.'],
  condition: ["Show your foe's condition after each round.", 'on'],
  nofollow: ['Let nobody start following you.'],
  nohelp: ['Leave out hints meant for new players.'],
  nosummon: ['Let no player summon you.'],
  notell: ['Refuse tells from other players.'],
  promptmarks: ['End each prompt with the telnet mark that tells a client it is one.', 'on'],
  screenreader: ['Leave out colour, art, table rules and repeated prompts.'],
});

const destinations = new WeakMap<Character, Room>();

/** Whether it is being shown a room that it has just entered, and wants that kept short. */
export const arrivesBriefly = (ch: Character): boolean => destinations.get(ch) === ch.room;

export function watchBriefMoves({ events }: World): void {
  events.on('moving', (ch, _, to) => CONFIG.brief.isOn(ch) && destinations.set(ch, to));
  events.on('moved', (ch) => destinations.delete(ch));
}
