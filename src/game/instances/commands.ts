import type { Character } from '../../world/character.js';
import type { Instance } from '../../world/instance.js';
import { Player } from '../../world/player.js';
import type { Command } from '../commands/command.js';
import { cooldownsOf } from './admission.js';
import { instancesWhere } from './callbacks.js';
import { describeSpan, describeTimeLeft, titleOf } from './countdown.js';

function describeInstance(instance: Instance, player: Player): string {
  const names = instance.playersInside.map((each) => (each === player ? 'you' : each.name));
  const facts = [describeTimeLeft(instance), names.length ? `inside: ${names.join(', ')}` : 'nobody is inside'];
  return `${titleOf(instance)}: ${facts.filter(Boolean).join('; ')}.`;
}

function listInstances(ch: Character): void {
  if (!(ch instanceof Player)) return;
  const isTheirs = (each: Instance): boolean => each === ch.room.instance || each.members.has(ch) || each.isHeldBy(ch);
  const live = instancesWhere(ch.world, isTheirs).map((instance) => describeInstance(instance, ch));
  const cooldowns = [...cooldownsOf(ch)].flatMap(([key, left]) => {
    const def = ch.world.library.get('instances', key);
    return def ? `${titleOf({ key, def })}: you can begin it again in ${describeSpan(left)}.` : [];
  });
  ch.send([...(live.length ? live : ['You are in no instance.']), ...cooldowns].join('\n'));
}

export const INSTANCE_COMMANDS: Command[] = [
  {
    name: 'instance',
    shortest: 'inst',
    aliases: ['instances', 'countdown'],
    position: 'sleeping',
    group: 'Groups',
    help: 'Shows the dungeons, voyages and matches that you are part of, the time left in each, and your cooldowns.',
    run: listInstances,
  },
];
