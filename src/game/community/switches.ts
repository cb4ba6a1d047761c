import type { Character } from '../../world/character.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';

/** Only what has been set is saved, so a changed default reaches everyone else. Keys are such as `config brief`. */
const SWITCHES = new Slice<Record<string, boolean>>('switches', () => ({}));

/** Something that each player has on or off: a config flag, a channel, an info channel or a player flag. */
export class Switch {
  readonly #key: string;

  constructor(
    kind: 'config' | 'channel' | 'info' | 'flag',
    readonly name: string,
    readonly help: string,
    private readonly usual: boolean,
  ) {
    this.#key = `${kind} ${name}`;
  }

  /** Never for a mob. */
  isOn(ch: Character): boolean {
    return ch.kind === 'player' && (SWITCHES.of(ch)[this.#key] ?? this.usual);
  }

  /** Whether they have ever changed it. */
  isChosen(player: Player): boolean {
    return this.#key in SWITCHES.of(player);
  }

  set(player: Player, on: boolean): void {
    if (on !== this.isOn(player)) SWITCHES.edit(player)[this.#key] = on;
  }
}

/** Each is off at first, unless its help is followed by `on`. */
export function switches<const Name extends string>(
  kind: 'config' | 'info' | 'flag',
  declared: Record<Name, [help: string, usual?: 'on']>,
): Record<Name, Switch> {
  const entries = Object.entries<[string, 'on'?]>(declared);
  return Object.fromEntries(
    entries.map(([name, [help, usual]]) => [name, new Switch(kind, name, help, !!usual)]),
  ) as Record<Name, Switch>;
}

export const namesOf = <Name extends string>(table: Record<Name, unknown>): Name[] => Object.keys(table) as Name[];
