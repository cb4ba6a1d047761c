import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { fire } from '../../world/triggers.js';
import type { Command } from '../commands/command.js';
import { refuse } from '../messages.js';
import { findPersonHere } from '../targets.js';
import { canSee } from '../visibility.js';
import { ANSWER_MS, dialogOf } from './dialog.js';

function talk(ch: Character, rest: string): boolean {
  const name = rest.replace(/^(to|with)\s+/i, '');
  const talkers = ch.room.mobs.filter((mob) => mob.triggers.has('talk') && canSee(ch, mob));
  const target = name ? findPersonHere(ch, name) : talkers.length === 1 ? talkers[0] : undefined;
  if (!target) return refuse(ch, name ? 'Nobody by that name is here.' : 'Talk to whom?');
  if (target === ch) return refuse(ch, 'You mutter to yourself.');
  if (target instanceof Player) return refuse(ch, 'Use `say` or `tell` to talk to $N.', { target });
  if (ch.opponent) return refuse(ch, 'You cannot talk in a fight.');
  if (dialogOf(ch)) return refuse(ch, 'You are already in a conversation.');
  if (target.opponent) return refuse(ch, '$N is too busy fighting.', { target });
  if (target.position === 'sleeping') return refuse(ch, '$N is asleep.', { target });
  const isHeard = ch instanceof Player && fire(target, 'talk', { ch }) !== 'unheard';
  return isHeard || refuse(ch, '$N has nothing to say to you.', { target });
}

export const DIALOG_COMMANDS: Command[] = [
  {
    name: 'talk',
    shortest: 'tal',
    usage: '[MOB]',
    group: 'Talking',
    help: `Starts a conversation. Answer a menu with a number or the start of an option. It ends if you type \`cancel\`, walk away, fight, or give no answer for ${ANSWER_MS / 60_000} minutes. Until then you can look, but not trade.`,
    run: talk,
  },
];
