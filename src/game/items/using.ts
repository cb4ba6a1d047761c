import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { fire } from '../../world/triggers.js';
import type { ItemType } from '../../world/vocabulary.js';
import { beginActivity, interrupt } from '../activity.js';
import type { Command } from '../commands/command.js';
import type { CommandTable } from '../commands/command-table.js';
import { callHandlers } from '../instances/labels.js';
import { act, refuse } from '../messages.js';
import { isShut } from '../openings.js';
import { findItemNear, findPersonHere, twoTargets } from '../targets.js';

const USUAL_VERBS: Partial<Record<ItemType, string>> = {
  food: 'eat',
  pill: 'eat',
  potion: 'quaff',
  drink: 'drink',
  fountain: 'drink',
  scroll: 'recite',
  portal: 'enter',
  map: 'look',
};

/** The command that its type suggests. */
function usualCommand(ch: Character, item: Item, target: string): [verb: string, rest: string] | undefined {
  const { type, wear } = item.def;
  const itself = `#${item.gid}`;
  if (type === 'container' || type === 'corpse') return isShut(item) ? ['open', itself] : ['look', `in ${itself}`];
  if (item.worn && (type === 'wand' || type === 'staff')) return [type === 'wand' ? 'zap' : 'brandish', target];
  const verb = USUAL_VERBS[type] ?? (wear.length && item.holder === ch && !item.worn ? 'wear' : undefined);
  return verb ? [verb, type === 'scroll' ? `${itself} ${target}`.trim() : itself] : undefined;
}

const isAtHand = (ch: Character, item: Item): boolean =>
  ch.ingame && item.ingame && (item.holder === ch || item.holder === ch.room);

/** One at a time, or a lever that two pull at once would finish twice. */
const users = new WeakMap<Item, { ch: Character; activity: Character['activity'] }>();

function otherUser(ch: Character, item: Item): Character | undefined {
  const { ch: user, activity } = users.get(item) ?? {};
  return user !== ch && user?.ingame && user.activity === activity ? user : undefined;
}

/** True if anything came of it. */
function work(ch: Character, item: Item): boolean {
  const { instance } = ch.room;
  const { useTime = 0 } = item.def;
  const conclude = (label: 'onUseHalt' | 'onUseFinish', type: 'usehalt' | 'usefinish'): boolean => {
    const isHandled = callHandlers(instance, label, item.key, item, ch);
    return fire(item, type, { ch, obj: item }) !== 'unheard' || isHandled;
  };
  const halt = (): void => {
    ch.send(`You stop using ${item.name}.`);
    conclude('onUseHalt', 'usehalt');
  };
  const finish = (): void => {
    if (isAtHand(ch, item)) {
      act({ actor: ch, item }, 'You finish using $p.', '$n finishes using $p.');
      conclude('onUseFinish', 'usefinish');
    } else halt();
  };
  if (useTime) {
    beginActivity(ch, `using ${item.key}`, useTime * 1000, finish, halt);
    users.set(item, { ch, activity: ch.activity });
    act({ actor: ch, item }, 'You begin to use $p.', '$n begins to use $p.');
  }
  const isHandled = callHandlers(instance, 'onUse', item.key, item, ch);
  return useTime > 0 || (isAtHand(ch, item) && conclude('onUseFinish', 'usefinish')) || isHandled;
}

function use(ch: Character, rest: string, commands: CommandTable): void {
  const [phrase, on] = / (on|with|at) /i.test(rest) ? twoTargets(rest, ['on', 'with', 'at']) : [rest, ''];
  const item = findItemNear(ch, phrase);
  const other = on ? (findPersonHere(ch, on) ?? findItemNear(ch, on)) : undefined;
  if (!item || (on && !other)) return void ch.send(rest ? 'You do not see that here.' : 'Use what?');
  const target = otherUser(ch, item);
  if (target) return void refuse(ch, 'You cannot use $p while $N is using it.', { item, target });
  ch.targ = other;
  const outcome = fire(item, 'dclick', { ch, obj: item, other, text: on });
  if (outcome === 'stop' || !isAtHand(ch, item) || work(ch, item) || !isAtHand(ch, item)) return;
  const [verb, line = ''] = usualCommand(ch, item, on) ?? [];
  if (verb) commands.run(ch, `${verb} ${line}`, 'prog');
  else if (outcome === 'unheard') refuse(ch, 'You cannot think of a way to use $p.', { item });
}

export const USE_COMMANDS: Command[] = [
  {
    name: 'use',
    usage: 'OBJECT [on TARGET]',
    group: 'Using things',
    help: 'Does with something what it is for. Some things take time, and moving or being hurt stops you.',
    run: use,
  },
  {
    name: 'stop',
    group: 'Using things',
    help: 'Gives up whatever you are taking time over.',
    run: (ch) => (ch.activity ? interrupt(ch) : ch.send('You are not in the middle of anything.')),
  },
];
