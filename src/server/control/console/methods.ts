import { z } from 'zod';
import type { ConsoleMethods } from '../../../protocol/console.js';
import { ControlError } from '../../../protocol/control.js';
import { stripColour } from '../../../text/colour.js';
import { withoutControls } from '../../../text/literal.js';
import { wordsOf } from '../../../world/keywords.js';
import type { Player } from '../../../world/player.js';
import type { Engine } from '../../engine.js';
import { completeCommand, completions, findCommand } from '../commands.js';
import type { Handlers, Peer } from '../peer.js';
import { characterName } from '../rights.js';
import { Attachment } from './attachment.js';
import { editTargets, locate } from './locate.js';
import { setupFromScratch } from './setup.js';

/** As over telnet. */
const LONGEST_LINE = 4096;
const ARTICLES = new Set(['a', 'an', 'the', 'of', 'some']);

function attached(peer: Peer): { attachment: Attachment; player: Player } {
  const attachment = Attachment.of(peer);
  if (!attachment?.player) throw new ControlError('failed', 'the console has no character');
  return { attachment, player: attachment.player };
}

function completeInGame(engine: Engine, player: Player, line: string): string[] {
  const { world, commands } = engine;
  const { room } = player;
  const [word = '', ...others] = line.trimStart().split(/\s+/);
  const exits = room.exits.map(({ direction }) => direction);
  const names = commands.openTo(player).map(({ name }) => name);
  if (!others.length) {
    const triggers = [room, ...room.mobs, ...room.items, ...player.items].flatMap(
      (it) => it.triggers.get('command') ?? [],
    );
    return completions(line, [...names, ...triggers.flatMap(({ phrase = '' }) => wordsOf(phrase).slice(0, 1))]);
  }
  const command = commands.find(player, word);
  if (command?.name === 'help') return completions(line, names);
  if (findCommand(word)) return completeCommand(engine, line);
  const things = [...room.people, ...room.items, ...player.items, ...room.def.details].filter((it) => it !== player);
  const keywords = [...things.map((thing) => thing.keywords), ...room.exits.map(({ def }) => def.door ?? '')];
  const here = keywords.flatMap((each) => wordsOf(stripColour(each))).filter((each) => !ARTICLES.has(each));
  const takesKeys = command?.role && others.at(-1);
  const keys = takesKeys ? [...world.rooms.keys(), ...world.mobTemplates.keys(), ...world.itemTemplates.keys()] : [];
  return completions(line, [...exits, ...here, ...keys]);
}

export const CONSOLE_HANDLERS: Handlers<keyof ConsoleMethods> = {
  attach: {
    params: z.object({ name: z.string() }),
    async run(peer, { name }) {
      if (Attachment.of(peer)) throw new ControlError('usage', 'this connection has a character already');
      const player = await Attachment.open(peer, characterName(name));
      return { name: player.name };
    },
  },
  type: {
    params: z.object({ line: z.string() }),
    run(peer, { line }) {
      if (Buffer.byteLength(line) > LONGEST_LINE)
        throw new ControlError('usage', `that line is over ${LONGEST_LINE} bytes, and was ignored`);
      const { attachment, player } = attached(peer);
      return attachment.type(player, withoutControls(line));
    },
  },
  suggest: {
    params: z.object({ line: z.string(), of: z.enum(['game', 'edit']) }),
    run: (peer, { line, of }) =>
      of === 'edit'
        ? completions(line, editTargets(peer.engine))
        : completeInGame(peer.engine, attached(peer).player, line),
  },
  locate: {
    params: z.object({ target: z.string() }),
    run(peer, { target }) {
      const { attachment, player } = attached(peer);
      return locate(peer.engine, player, target.toLowerCase(), attachment.watch?.atHand);
    },
  },
  setup: { params: z.object({}), run: (peer) => setupFromScratch(attached(peer).player) },
};
