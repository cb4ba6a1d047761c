import { CONFIG } from '../game/community/config.js';
import { DISPLAY, promptOf } from '../game/community/prompt.js';
import { stripColour } from '../text/colour.js';
import { literal } from '../text/literal.js';
import type { Player } from '../world/player.js';
import { forScreenReader } from './clients/screen-reader.js';

const MORE = '[More: press Enter, or q to stop] ';
const COLOUR = /@(?:x\d{1,3}|[^\n])/g;

/** The text, without its colour for a player who wants none. */
const coloured = (player: Player | undefined, text: string): string =>
  !player || CONFIG.colour.isOn(player) ? text : literal(stripColour(text));

/** One connection's prompt and paging. Only replies are paged: a tell or a fight is never held back. */
export class Display {
  #held: string[] = [];
  /** The code that is in force where the last page stopped. */
  #colour = '';
  #lastSpokenPrompt = '';
  /** The client has asked for screen reader mode, or its player has at the login prompt. */
  screenReader: 'detected' | 'chosen' | undefined;

  /** Saves that wish with the character. A client's word does not overrule the player's own. */
  settleMode(player: Player | undefined): void {
    if (!player || !this.screenReader) return;
    if (this.screenReader === 'chosen' || !CONFIG.screenreader.isChosen(player)) CONFIG.screenreader.set(player, true);
    this.screenReader = undefined;
  }

  /** The next prompt is a reply, and so no mere repeat. */
  lineEntered(): void {
    this.#lastSpokenPrompt = '';
  }

  /** A reply as this player wants it. */
  render(player: Player | undefined, text: string, prompt: string): [text: string, prompt: string] {
    if (!(player ? CONFIG.screenreader.isOn(player) : this.screenReader))
      return [coloured(player, text), coloured(player, prompt)];
    const spoken = literal(stripColour(prompt)).trimStart();
    const isRepeat = spoken === this.#lastSpokenPrompt;
    this.#lastSpokenPrompt = spoken;
    return [forScreenReader(text), isRepeat ? '' : spoken];
  }

  prompt(player: Player, followsText: boolean): string {
    if (this.#held.length) return MORE;
    return `${followsText && !CONFIG.compact.isOn(player) ? '\n' : ''}${promptOf(player)}`;
  }

  /** Each line of `reply` ends in a line feed. */
  firstPage(player: Player, reply: string): string {
    if (!reply || !DISPLAY.of(player).pageLines) return reply;
    this.#held = reply.slice(0, -1).split('\n');
    this.#colour = '';
    return this.#nextPage(player);
  }

  /** What to show for a line that answers the pager. Any other line ends the paging, and is a command. */
  turnPage(player: Player, line: string): string | undefined {
    if (!this.#held.length) return undefined;
    const answer = line.trim().toLowerCase();
    if (!answer) return this.#nextPage(player);
    this.#held = [];
    return answer === 'q' ? '' : undefined;
  }

  #nextPage(player: Player): string {
    const page = `${this.#colour}${this.#held.splice(0, DISPLAY.of(player).pageLines).join('\n')}\n`;
    this.#colour = page.match(COLOUR)?.findLast((code) => code !== '@@' && code !== '@-') ?? '';
    return page;
  }
}
