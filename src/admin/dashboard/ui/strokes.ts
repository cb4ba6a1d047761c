import type { Key } from 'ink';
import type { Stroke } from '../keyboard.js';

const NAMES: Partial<Record<keyof Key, string>> = {
  upArrow: 'up',
  downArrow: 'down',
  leftArrow: 'left',
  rightArrow: 'right',
  pageUp: 'pageup',
  pageDown: 'pagedown',
  home: 'home',
  end: 'end',
  return: 'enter',
  escape: 'esc',
  tab: 'tab',
  backspace: 'backspace',
  // Ink reports most terminals' Backspace as Delete.
  delete: 'backspace',
};
const CHARACTERS: Record<string, string> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\u007f': 'backspace',
};
const PASTE = { start: '[200~', end: '[201~' };

function strokeOf(character: string): Stroke {
  const name = CHARACTERS[character];
  if (name) return { name };
  if (character < ' ') return { name: `ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}` };
  return { name: character === ' ' ? 'space' : character, text: character };
}

/** Turns Ink's input into single keys. Ink gives whatever arrived together as one text. */
export class StrokeReader {
  #isPasting = false;

  read(input: string, key: Key): Stroke[] {
    if (input === PASTE.start || input === PASTE.end) {
      this.#isPasting = input === PASTE.start;
      return [];
    }
    if (key.ctrl && input.length === 1) return [{ name: `ctrl-${input}` }];
    if (this.#isPasting) return [{ text: key.tab ? ' ' : input }];
    const name = Object.entries(NAMES).find(([flag]) => key[flag as keyof Key])?.[1];
    if (name) return [{ name: name === 'tab' && key.shift ? 'shift-tab' : name }];
    // Escape and the key after it look like Alt with that key, when they arrive together.
    return [...(key.meta && input ? [{ name: 'esc' }] : []), ...[...input].map(strokeOf)];
  }
}
