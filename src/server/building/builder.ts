import { formatProblem, type Place, ProblemError } from '../../content/problem.js';
import type { Command } from '../../game/commands/command.js';
import { literal, plain } from '../../text/literal.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import type { Engine } from '../engine.js';
import { Session } from '../session.js';

const LONGEST_TEXT = 65_536;

export type DefinitionKind = 'room' | 'mob' | 'object' | 'zone';

/** A player who is typing a building command. */
export class Builder {
  constructor(
    readonly player: Player,
    private readonly session: Session,
    private readonly usage: string,
  ) {}

  get engine(): Engine {
    return this.session.engine;
  }

  get world(): World {
    return this.player.world;
  }

  get room(): Room {
    return this.player.room;
  }

  /** Colour codes are shown as they are written. */
  tell(text: string): void {
    this.player.send(literal(text));
  }

  /** For a command that was typed wrongly. */
  misuse(): Refusal {
    return new Refusal(`Usage: ${this.usage}`);
  }

  placeOf(kind: DefinitionKind, key: string): Place | undefined {
    return this.engine.reloader?.files.placeOf(kind, key);
  }

  /** The zone whose file defines it, whatever its key starts with. */
  zoneOf(kind: DefinitionKind, key: string): string | undefined {
    const reading = this.engine.reloader?.files.readings.get(this.placeOf(kind, key)?.file ?? '');
    return reading?.kind === 'area' ? reading.area.value?.zone : undefined;
  }

  mayChange(zone: string): boolean {
    const { player } = this;
    const isGranted = player.zones.some((granted) => granted === '*' || granted.toLowerCase() === zone);
    return player.hasRole('admin') || (player.hasRole('builder') && isGranted);
  }

  /** Refuses unless the zone, by default the one that they stand in, is theirs. */
  requireZone(zone = this.room.zone.key): void {
    if (this.mayChange(zone)) return;
    throw new Refusal(`The zone ${zone} is not granted to you. Yours: ${this.player.zones.join(', ') || 'none'}.`);
  }

  /** Runs `action`, and tells them if it is refused. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof ProblemError) this.tell(formatProblem(error.problem));
      else if (error instanceof Refusal) this.tell(error.message);
      else throw error;
    }
  }

  /** Asks for text of several lines, and hands it to `use`. */
  compose(use: (text: string) => void): void {
    const { session } = this;
    this.tell('Type the text. End with a line that holds only a dot, or give up with ~q.');
    session.converse(async () => {
      let text = '';
      for (let line = await session.ask('] '); line.trim() !== '.'; line = await session.ask('] ')) {
        if (line.trim() === '~q') return this.tell('Nothing was changed.');
        // The rest of a long paste is still read, or it would be run as commands.
        if (text.length <= LONGEST_TEXT) text += `${line.trimEnd()}\n`;
      }
      if (text.length > LONGEST_TEXT) this.tell(`Nothing was changed: the limit is ${LONGEST_TEXT} characters.`);
      else if (!text.trim()) this.tell('Nothing was changed.');
      else this.attempt(() => use(text.trimEnd()));
    });
  }
}

interface BuildingCommand {
  name: string;
  usage: string;
  help: string;
  /** `rest` is as typed, with its `@` and `$`. Throw a `Refusal` to answer with its message. */
  run(builder: Builder, rest: string): void;
}

export function buildingCommand({ run, ...declaration }: BuildingCommand): Command {
  return {
    ...declaration,
    group: 'Building',
    typedOnly: true,
    role: 'builder',
    run(player, rest) {
      if (!(player.link instanceof Session)) return;
      const builder = new Builder(player, player.link, `${declaration.name} ${declaration.usage}`);
      builder.attempt(() => run(builder, plain(rest).trim()));
    },
  };
}
