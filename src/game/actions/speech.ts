import { capitalise, closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { fire, listeners } from '../../world/triggers.js';
import { copyToChat, sendChat } from '../community/chat-feed.js';
import { CONFIG } from '../community/config.js';
import { PLAYER_FLAGS } from '../community/player-flags.js';
import { principalOf } from '../groups.js';
import { act, actTo, nameFor, refuse, render } from '../messages.js';
import { matchSpeech } from '../speech-patterns.js';
import { isStillIn } from './movement.js';

export function say(ch: Character, text: string): void {
  const { room } = ch;
  const scene = { actor: ch, text: closeColour(text) };
  const [own, others] = ["You say '$t'", "$n says '$t'"];
  for (const hearer of room.players) {
    if (hearer.link?.gmcp && hearer.position !== 'sleeping')
      copyToChat(hearer, 'say', { name: nameFor(hearer, ch) }, render(hearer, hearer === ch ? own : others, scene));
  }
  act(scene, own, others);
  const hearers = ch.kind === 'player' ? [...room.mobs, room, ...room.items, ...ch.items] : room.mobs;
  for (const hearer of listeners(hearers, 'speech')) {
    if (hearer !== ch && isStillIn(ch, room) && hearer.location === room) fire(hearer, 'speech', { ch, text });
  }
  if (ch instanceof Player && isStillIn(ch, room)) matchSpeech(ch, text);
}

export function emote(ch: Character, text: string): void {
  const template = /^['’,]/.test(text) ? '$n$t' : '$n $t';
  act({ actor: ch, text: closeColour(text) }, template, template);
}

export function tell(ch: Character, target: Character, text: string): boolean {
  if (target instanceof Player && !target.link)
    return refuse(ch, `${target.name} has lost their link, and cannot hear you.`);
  // A pet is no way round it.
  const sender = principalOf(ch);
  if (CONFIG.notell.isOn(target) && sender instanceof Player && !sender.hasRole('builder'))
    return refuse(ch, `${target.name} is not taking tells.`);
  // Tells name both ends, since they reach where nobody can be seen.
  const spoken = closeColour(text);
  actTo([ch], 'You tell $t', { actor: ch, text: `${closeColour(target.name)} '${spoken}'` });
  copyToChat(ch, 'tell', ch, `You tell ${target.name} '${spoken}'`);
  if (target instanceof Player) {
    target.replyTo = ch;
    sendChat(target, 'tell', ch, `${capitalise(closeColour(ch.name))} tells you '${spoken}'`);
    if (PLAYER_FLAGS.afk.isOn(target)) ch.send(`${target.name} is away from the keyboard.`);
  } else if (target !== ch) fire(target, 'speech', { ch, text });
  return true;
}
