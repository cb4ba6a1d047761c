import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { fire, listeners } from '../../world/triggers.js';
import { POSITIONS, type Position } from '../../world/vocabulary.js';
import { isStillIn } from '../actions/movement.js';
import { communityVerbs } from '../community/commands/verbs.js';
import { CONFIG } from '../community/config.js';
import type { Command } from './command.js';
import { FALLBACKS } from './fallbacks.js';

/** A mark such as `'` needs no space after it. */
const VERB = /^(['":,;]|\S*)\s*(.*)$/s;

/** Gives `command` triggers the line. True if one of them took it. */
function isIntercepted(player: Player, text: string, spelledOut: string | undefined): boolean {
  const { room } = player;
  for (const listener of listeners([room, ...room.mobs, ...room.items, ...player.items, room.zone], 'command')) {
    if (fire(listener, 'command', { ch: player, text, spelledOut }) === 'stop' || !isStillIn(player, room)) return true;
  }
  return false;
}

function isAlertEnough(ch: Character, least: Position = 'resting'): boolean {
  if (POSITIONS.indexOf(ch.position) >= POSITIONS.indexOf(least)) return true;
  ch.send(
    ch.position === 'sleeping'
      ? 'You cannot do that in your sleep; `wake` first.'
      : 'You cannot do that until you stand up.',
  );
  return false;
}

export class CommandTable {
  readonly #byWord = new Map<string, Command>();

  constructor(readonly all: readonly Command[]) {
    for (const command of all) {
      const { name, shortest = name, aliases = [] } = command;
      const abbreviations = Array.from({ length: name.length - shortest.length + 1 }, (_, cut) =>
        name.slice(0, name.length - cut),
      );
      for (const word of [...abbreviations, ...aliases]) {
        const rival = this.#byWord.get(word);
        if (rival) throw new Error(`"${word}" means both ${rival.name} and ${name}`);
        this.#byWord.set(word, command);
      }
    }
  }

  static isOpenTo(ch: Character, command: Command): boolean {
    return !command.typedOnly || (ch instanceof Player && ch.hasRole(command.role ?? 'player'));
  }

  find(ch: Character, word: string): Command | undefined {
    const command = this.#byWord.get(word.toLowerCase());
    return command && CommandTable.isOpenTo(ch, command) ? command : undefined;
  }

  openTo(ch: Character): Command[] {
    return this.all.filter((command) => CommandTable.isOpenTo(ch, command));
  }

  /** Runs a line that a player typed or that a prog gave. False if there is no such command. */
  run(ch: Character, line: string, source: 'typed' | 'prog'): boolean {
    const [text = '', word = '', rest = ''] = VERB.exec(line.trim()) ?? [];
    if (!word) return true;
    const found = this.find(ch, word);
    const command = found?.typedOnly && source !== 'typed' ? undefined : found;
    if (command?.typedOnly) command.run(ch as Player, rest, this);
    else if (ch instanceof Player && isIntercepted(ch, text, command && `${command.name} ${rest}`)) return true;
    else if (command) {
      if (isAlertEnough(ch, command.position)) command.run(ch, rest, this);
    } else if (FALLBACKS.some((fallback) => fallback(ch, text))) return true;
    else if (source === 'typed') {
      const known = [...this.openTo(ch).map(({ name }) => name), ...communityVerbs(ch).map(([name]) => name)];
      const advice = CONFIG.nohelp.isOn(ch) ? '.' : hint(word, known) || '; `help` lists them.';
      ch.send(`Huh? That is not a command${advice}`);
    }
    return command !== undefined;
  }
}
