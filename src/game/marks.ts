/** The tags in brackets that go before a name. */
import type { Character } from '../world/character.js';
import type { Item } from '../world/item.js';

const marks = (shown: Record<string, boolean>): string =>
  Object.keys(shown).reduce((text, mark) => (shown[mark] ? `${text}(${mark}) ` : text), '');

export function itemMarks(viewer: Character, item: Item): string {
  return marks({
    Invisible: item.is('invis'),
    'Red Aura': item.is('evil') && viewer.affected('detect-evil'),
    'Golden Aura': item.is('bless') && viewer.affected('detect-good'),
    Magical: viewer.affected('detect-magic') && (item.is('magic') || item.def.spells.length > 0),
    Glowing: item.is('glow'),
    Humming: item.is('hum'),
    'Burnt out': item.def.type === 'light' && item.def.hours === 0,
  });
}

/** By the mob that bears it, then by the player who sees it. */
const eventMarks = new WeakMap<Character, WeakMap<Character, string>>();

export function setEventMark(viewer: Character, mob: Character, mark: string): void {
  eventMarks.set(mob, (eventMarks.get(mob) ?? new WeakMap()).set(viewer, mark));
}

export function personMarks(viewer: Character, other: Character): string {
  const eventMark = eventMarks.get(other)?.get(viewer) ?? '';
  if (!other.modifiers.affects.size && Math.abs(other.align) < 350) return eventMark;
  return (
    eventMark +
    marks({
      Invisible: other.affected('invisible'),
      Hidden: other.affected('hidden'),
      Charmed: other.affected('charmed'),
      Translucent: other.affected('pass-door'),
      Flying: other.affects.some((affect) => affect.affects.includes('flying')),
      'Pink Aura': other.affected('faerie-fire'),
      'Red Aura': other.align <= -350 && viewer.affected('detect-evil'),
      'Golden Aura': other.align >= 350 && viewer.affected('detect-good'),
      'White Aura': other.affected('sanctuary'),
    })
  );
}
