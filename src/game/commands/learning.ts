import { capitalise } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { fire } from '../../world/triggers.js';
import { ATTRIBUTES, type MobFlag } from '../../world/vocabulary.js';
import { chooseTarget } from '../abilities/aiming.js';
import {
  type Ability,
  type AbilityKind,
  allAbilities,
  levelFor,
  PROFICIENCY,
  proficiency,
  setProficiency,
} from '../abilities/proficiency.js';
import { useAbility } from '../abilities/use.js';
import { sendNews } from '../community/info.js';
import { edge, RECORD } from '../progress.js';
import { splitWords } from '../targets.js';
import type { Command } from './command.js';

const group = 'Learning';
const TRAINED_POINTS = 10;

/** A command body that means nothing to a mob. */
export const forPlayers =
  (body: (player: Player, rest: string) => unknown) =>
  (ch: Character, rest: string): void => {
    if (ch instanceof Player) body(ch, rest);
  };

/** Reads `cure light bob`, `'cure light' bob` or `cure bob`: the longest start that names an ability, then the rest. */
export function readAbility(
  ch: Character,
  kind: AbilityKind,
  line: string,
  exactly = false,
): [Ability, string] | undefined {
  const words = splitWords(line);
  for (let count = Math.min(words.length, 4); count > 0; count--) {
    const typed = words.slice(0, count).join(' ').toLowerCase();
    const isKnown = (name: string, def: Ability['def']): boolean =>
      name === typed || (!exactly && proficiency(ch, { kind, name, def }) > 0);
    const byVerb = (): [string, Ability['def']] | undefined =>
      [...ch.world.library.all(`${kind}s`)].find(([, each]) => each.verb === typed);
    const [name, def] = ch.world.library.find(`${kind}s`, typed, isKnown) ?? byVerb() ?? [];
    if (name && def) return [{ kind, name, def }, words.slice(count).join(' ')];
  }
  return undefined;
}

export function useOn(ch: Character, ability: Ability, phrase: string): void {
  if (ability.def.passive) return void ch.send(`${capitalise(ability.name)} works by itself.`);
  const target = chooseTarget(ch, ability, phrase);
  if (target) useAbility(ch, ability, target, phrase);
}

function cast(ch: Character, rest: string): void {
  const found = readAbility(ch, 'spell', rest);
  if (found) useOn(ch, ...found);
  else ch.send(rest ? 'You know no such spell. Type `spells` for yours.' : 'Cast what?');
}

function listAbilities(player: Player, kind: AbilityKind): string {
  const rows = allAbilities(player.world, kind)
    .flatMap((ability) => {
      const level = proficiency(player, ability)
        ? Math.min(player.level, levelFor(player, ability.def) ?? 1)
        : levelFor(player, ability.def);
      return level === undefined || level > player.level + 5 ? [] : [{ ability, level }];
    })
    .sort((a, b) => a.level - b.level)
    .map(({ ability, level }) => {
      const { name, def } = ability;
      const cost = def.mana ? `${def.mana} mana` : def.moves ? `${def.moves} moves` : '';
      return `  ${name.padEnd(20)}${(level > player.level ? `level ${level}` : `${proficiency(player, ability)}%`).padEnd(10)}${cost.padEnd(10)}${def.desc}`;
    });
  return rows.length ? [`Your ${kind}s:`, ...rows].join('\n') : `Your class has no ${kind}s at this level.`;
}

const isTaughtHere = (player: Player, flag: MobFlag): boolean =>
  player.room.mobs.some((mob) => mob.is(flag) && !mob.disabled);

function practise(player: Player, rest: string): string {
  if (!rest)
    return `${listAbilities(player, 'skill')}\n${listAbilities(player, 'spell')}\nYou have ${player.practices} practices.`;
  const [ability] =
    [readAbility(player, 'skill', rest), readAbility(player, 'spell', rest)].find((found) => found && !found[1]) ?? [];
  const known = ability ? proficiency(player, ability) : 0;
  if (!ability || !known) return 'You cannot practise that.';
  if (!isTaughtHere(player, 'teacher')) return 'You cannot practise without a teacher.';
  const most = Math.min(PROFICIENCY.practised, ability.def.cap);
  if (known >= most) return `Only use will teach you more of ${ability.name}.`;
  if (!player.practices) return 'You have no practices left.';
  player.practices--;
  setProficiency(player, ability, Math.min(most, known + Math.max(5, 18 + 2 * edge(player, 'int'))));
  return `You practise ${ability.name}. [${proficiency(player, ability)}%]`;
}

function train(player: Player, rest: string): string {
  const pools = { hp: player.hp, mana: player.mana, moves: player.moves };
  const choices = [...ATTRIBUTES, 'hp', 'mana', 'moves'] as const;
  const typed = rest.toLowerCase();
  const choice = typed ? choices.find((each) => each.startsWith(typed) || typed.startsWith(each)) : undefined;
  if (!choice) return `You have ${player.trains} trains. You can train: ${choices.join(', ')}.`;
  if (!isTaughtHere(player, 'trainer')) return 'You cannot train without a trainer.';
  if (!player.trains) return 'You have no trains left.';
  if (choice === 'hp' || choice === 'mana' || choice === 'moves') {
    pools[choice].base += TRAINED_POINTS;
    pools[choice].now += TRAINED_POINTS;
  } else if (player.attributes[choice] >= 18 + player.level / 2)
    return `You cannot train ${choice} further at your level.`;
  else player.attributes[choice]++;
  player.trains--;
  player.changed();
  return `You train your ${choice}.`;
}

/** Open at level 1, and once after that for a player who never chose. */
export function choose(player: Player, what: 'race' | 'class', typed: string): string {
  const section = what === 'race' ? 'races' : 'classes';
  const chose = what === 'race' ? 'choseRace' : 'choseClass';
  const [name] = player.world.library.find(section, typed) ?? [];
  if (!name) {
    const lines = [...player.world.library.all(section)].map(([each, { desc }]) => `  @W${each.padEnd(10)}@n${desc}`);
    return [`Your ${what} is ${player[what]}. Choose with \`${what} NAME\`:`, ...lines].join('\n');
  }
  if (player.level > 1 && RECORD.of(player)[chose]) return `You cannot change your ${what} after level 1.`;
  RECORD.edit(player)[chose] = true;
  player[what] = name;
  player.modifiersChanged();
  if (what === 'class' && player.level > 1)
    sendNews(player.world, 'classchanges', `${player.name} has become a ${name}.`);
  return `Your ${what} is now ${name}.`;
}

const telling = (answer: (player: Player, rest: string) => string) =>
  forPlayers((player, rest) => player.send(answer(player, rest)));
const anyTime = { group, position: 'sleeping' } as const;

export const LEARNING: Command[] = [
  {
    name: 'cast',
    shortest: 'c',
    group: 'Fighting',
    usage: 'SPELL [TARGET]',
    help: 'Casts a spell. A skill is used by typing its own name.',
    run: cast,
  },
  {
    ...anyTime,
    name: 'spells',
    shortest: 'sp',
    help: 'Lists your spells, and those soon to come.',
    run: telling((player) => listAbilities(player, 'spell')),
  },
  {
    ...anyTime,
    name: 'skills',
    shortest: 'sk',
    help: 'Lists your skills, and those soon to come.',
    run: forPlayers((ch) => {
      if (fire(ch, 'userskills', { ch, numbers: [-1] }) !== 'stop') ch.send(listAbilities(ch, 'skill'));
    }),
  },
  {
    group,
    name: 'practice',
    shortest: 'pra',
    aliases: ['practise'],
    usage: '[SPELL|SKILL]',
    help: 'Spends a practice with a teacher, to fail less often.',
    run: telling(practise),
  },
  {
    group,
    name: 'train',
    shortest: 'tra',
    usage: '[STAT]',
    help: 'Spends a train with a trainer, on a stat or on health, mana or moves.',
    run: telling(train),
  },
  {
    ...anyTime,
    name: 'race',
    usage: '[NAME]',
    help: 'Lists the races, or chooses yours.',
    run: telling((player, rest) => choose(player, 'race', rest)),
  },
  {
    ...anyTime,
    name: 'class',
    usage: '[NAME]',
    help: 'Lists the classes, or chooses yours.',
    run: telling((player, rest) => choose(player, 'class', rest)),
  },
  {
    ...anyTime,
    name: 'gender',
    usage: 'male|female|neutral',
    help: 'Sets whether you are he, she or it.',
    run: telling((player, rest) => {
      const sex = (['male', 'female', 'neutral'] as const).find((each) => rest && each.startsWith(rest.toLowerCase()));
      if (!sex) return `You are ${player.sex}. Choose male, female or neutral.`;
      player.sex = sex;
      player.changed();
      return `You are now ${sex}.`;
    }),
  },
];
