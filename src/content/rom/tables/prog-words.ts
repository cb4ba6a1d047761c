/** The words of MOBprograms. Lists are in ROM's order, which settles abbreviations. */

/** `name:letter` pairs, as an object. */
const lettered = (pairs: string): Record<string, string> =>
  Object.fromEntries(pairs.split(/\s+/).map((pair) => pair.split(':')));

export const ACT_NAMES = lettered(`npc:A sentinel:B scavenger:C aggressive:F stay_area:G wimpy:H pet:I train:J
  practice:K undead:O cleric:Q mage:R thief:S warrior:T noalign:U nopurge:V outdoors:W indoors:Y healer:a gain:b
  update_always:c changer:d`);

export const AFFECT_NAMES = lettered(`blind:A invisible:B detect_evil:C detect_invis:D detect_magic:E detect_hidden:F
  detect_good:G sanctuary:H faerie_fire:I infrared:J curse:K poison:M protect_evil:N protect_good:O sneak:P hide:Q
  sleep:R charm:S flying:T pass_door:U haste:V calm:W plague:X weaken:Y dark_vision:Z berserk:a swim:b regeneration:c
  slow:d`);

export const TACTIC_NAMES = lettered(`area_attack:A backstab:B bash:C berserk:D disarm:E dodge:F fade:G fast:H kick:I
  dirt_kick:J parry:K rescue:L tail:M trip:N crush:O assist_all:P assist_align:Q assist_race:R assist_players:S
  assist_guard:T assist_vnum:U`);

export const HARM_NAMES = lettered(`summon:A charm:B magic:C weapon:D bash:E pierce:F slash:G fire:H cold:I lightning:J
  acid:K poison:L negative:M holy:N energy:O mental:P disease:Q drowning:R light:S sound:T wood:X silver:Y iron:Z`);

export const CLASSES = ['mage', 'cleric', 'thief', 'warrior'];

/** The commands that a mob has use for. */
export const COMMANDS = `north east south west up down cast auction buy exits get group hit inventory kill look music
  order rest scan sit stand tell unlock wield consider examine read answer emote pmote gossip grats gtell pose question
  quote reply say shout yell brandish close drink drop eat envenom fill give heal hold list lock open pick pour put quaff
  recite remove sell take sacrifice junk tap value wear zap backstab bash bs berserk dirt disarm flee kick murder rescue
  surrender trip mob enter follow go hide recall sleep sneak split steal visible wake`.split(/\s+/);

/** ROM's commands that go by another name here, unless this game has that one too. */
// biome-ignore format: a table
export const SYNONYMS: Record<string, string> = {
  "'": 'say', ',': 'emote', '.': 'gossip', ';': 'gtell', '/': 'recall', pmote: 'emote', hit: 'kill', murder: 'kill',
  take: 'get', junk: 'sacrifice', tap: 'sacrifice', bs: 'backstab', go: 'enter', hold: 'wear',
};
