import { isAlias, isScalar } from 'yaml';
import type { Place } from '../../content/problem.js';
import type { Shaper } from '../../content/yaml/shaper.js';
import { offsetOf, type YamlFile } from '../../content/yaml/yaml-file.js';
import { Names } from './names.js';
import { inlineLocator, type Locator } from './places.js';

export interface TriggerUse {
  prog: string;
  /** What it is on, such as `room`. */
  holder: string;
  hasActor: boolean;
}

/** What a trigger is on, if that gives it an actor or may. */
const WITH_ACTOR = ['mob', 'event set', 'spell', 'skill', 'resource'];

/** What `check` needs from area files beyond their keys. It is gathered as they are read, so errors do not hide it. */
export class Survey {
  readonly triggers: TriggerUse[] = [];
  /** The spells that objects and shops name. */
  readonly spellUses: { name: string; place: Place }[] = [];
  /** For inline progs, by id. */
  readonly locators = new Map<string, Locator>();
  /** The keys of all `tags`. */
  readonly tags = new Names();
  /** What mobs and objects may be called. */
  readonly keywords = new Names();
  /** Texts that could be handed on to anything: the values of `tags`, and strings in progs. */
  readonly spelt = new Names();
  /** The words of whatever has too bad a mistake to be understood. One mistake must not bring false ones after it. */
  readonly unread = new Names();

  readonly observe = (yaml: YamlFile, shaper: Shaper): void => {
    for (const node of shaper.skipped) this.unread.addWords(yaml.textOf(node));
    for (const { title, within = 'area', value } of shaper.titled) {
      for (const key of Object.keys(value.tags ?? {})) this.tags.add(key);
      this.#addTexts(value.tags);
      for (const text of [value.keywords, value.name]) if (typeof text === 'string') this.keywords.addText(text);
      if (title === 'object' || title === 'shop') this.#addSpells(value.spells, yaml, shaper);
      if (title !== 'trigger' || typeof value.prog !== 'string') continue;
      const hasActor = WITH_ACTOR.includes(within) || !!shaper.sourceOf(value, 'actor');
      this.triggers.push({ prog: value.prog, holder: within === 'area' ? 'zone' : within, hasActor });
      const written = shaper.sourceOf(value, 'lua');
      const lua = isAlias(written) ? yaml.resolve(written) : written;
      if (isScalar(lua)) this.locators.set(value.prog, inlineLocator(yaml, lua));
    }
  };

  /** An object has a list of names, and a shop has prices by name. */
  #addSpells(spells: unknown, yaml: YamlFile, shaper: Shaper): void {
    if (typeof spells !== 'object' || !spells) return;
    const names = Array.isArray(spells) ? spells.entries() : Object.keys(spells).map((name) => [name, name] as const);
    for (const [key, name] of names)
      this.spellUses.push({ name: String(name), place: yaml.place(offsetOf(shaper.sourceOf(spells, key))) });
  }

  #addTexts(value: unknown, isNested = false): void {
    if (typeof value === 'string') this.spelt.addText(value);
    if (typeof value !== 'object' || !value) return;
    for (const [key, entry] of Object.entries(value)) {
      if (isNested) this.spelt.add(key);
      this.#addTexts(entry, true);
    }
  }
}
