import { type Answer, ControlError } from '../../protocol/control.js';
import { hint } from '../../text/suggest.js';
import type { Engine } from '../engine.js';
import { type Rights, readName } from '../roster.js';
import { playerNames } from './arguments.js';
import { controlCommand, done, many, one } from './declare.js';

/** How `all` is stored. */
const EVERY_ZONE = '*';
const STAFF_ROLES = ['admin', 'builder'] as const;

export function characterName(word: string): string {
  const { name, refusal } = readName(word);
  if (name === undefined) throw new ControlError('usage', `"${word}" is no character's name. ${refusal}`);
  return name;
}

export const noSuchCharacter = (name: string): ControlError =>
  new ControlError('failed', `there is no character named ${name}; log in once to create one`);

export const character = one({
  name: 'NAME',
  help: 'A character, online or not.',
  read: characterName,
  choices: playerNames,
});

function readZone(word: string): string {
  const zone = word.toLowerCase();
  if (zone === 'all' || zone === EVERY_ZONE) return EVERY_ZONE;
  if (/^\w[\w-]{0,63}$/.test(zone)) return zone;
  throw new ControlError('usage', `"${word}" cannot be a zone, whose name has letters, digits, _ and - alone`);
}

const zoneChoices = ({ world }: Engine): string[] => ['all', ...world.zones.keys()];

function describeRights({ role, zones }: Rights): string {
  if (role !== 'builder') return role === 'admin' ? 'an admin' : 'a player';
  if (!zones.length) return 'a builder with no zone, who may look around but edit nothing';
  return `a builder of ${zones.includes(EVERY_ZONE) ? 'every zone' : zones.join(', ')}`;
}

/** Answers once the change is on disk. */
async function changeRights(
  { roster, saves, world }: Engine,
  name: string,
  change: (rights: Rights) => Rights,
  notes: string[] = [],
): Promise<Answer> {
  const changed = await roster.changeRights(name, change);
  if (!changed) throw noSuchCharacter(name);
  const [before, after] = [describeRights(changed.before), describeRights(changed.after)];
  if (before !== after) world.players.get(name.toLowerCase())?.send(`@YYou are now ${after}.@n`);
  if (!(await saves.commit()))
    throw new ControlError('failed', `${name} is ${after}, but that is not saved yet: ${saves.failure}`);
  const demoted = changed.before.role === 'admin' && changed.after.role !== 'admin' ? ', and no longer an admin' : '';
  const sentence = `${name} is ${before === after ? 'already' : 'now'} ${after}${demoted}.`;
  return done([sentence, ...notes].join('\n'), { name, ...changed.after });
}

export const grant = controlCommand({
  name: 'grant',
  help: 'Makes a character an admin or a builder. Zones are added to those that it has.',
  destructive: true,
  args: [
    character,
    one({
      name: 'ROLE',
      help: '`admin` or `builder`.',
      choices: () => STAFF_ROLES,
      read(word) {
        const role = STAFF_ROLES.find((each) => each === word.toLowerCase());
        if (role) return role;
        throw new ControlError('usage', `the role is admin or builder, not "${word}"${hint(word, STAFF_ROLES)}`);
      },
    }),
    many({
      name: 'ZONE',
      help: 'A zone that the builder may edit, or `all`. With none, a builder can only look around.',
      read: readZone,
      choices: zoneChoices,
    }),
  ],
  run({ engine }, name, role, zones) {
    if (role === 'admin' && zones.length) throw new ControlError('usage', 'an admin may edit every zone, so name none');
    const known = engine.world.zones;
    const notes = zones
      .filter((zone) => zone !== EVERY_ZONE && !known.has(zone))
      .map((zone) => `Note: there is no zone "${zone}" yet${hint(zone, known.keys()) || '.'}`);
    return changeRights(engine, name, (held) => ({ role, zones: [...new Set([...held.zones, ...zones])] }), notes);
  },
});

function without(held: Rights, name: string, taken: string[]): Rights {
  if (!taken.length || taken.includes('builder')) return { role: 'player', zones: [] };
  for (const zone of taken) {
    if (zone === 'admin' || zone === EVERY_ZONE) continue;
    if (held.zones.includes(EVERY_ZONE) && !taken.includes(EVERY_ZONE))
      throw new ControlError('failed', `${name} has every zone; revoke \`all\`, then grant those to keep`);
    if (!held.zones.includes(zone))
      throw new ControlError('failed', `${name} was not granted "${zone}", and is ${describeRights(held)}`);
  }
  const zones = taken.includes(EVERY_ZONE) ? [] : held.zones.filter((zone) => !taken.includes(zone));
  if (held.role !== 'admin' || !taken.includes('admin')) return { role: held.role, zones };
  return { role: zones.length ? 'builder' : 'player', zones };
}

export const revoke = controlCommand({
  name: 'revoke',
  help: 'Takes rights from a character. A name alone takes them all.',
  destructive: true,
  args: [
    character,
    many({
      name: 'ROLE|ZONE',
      help: '`admin` leaves a builder of any zones granted; `builder` leaves a player; `all` takes every zone.',
      read: readZone,
      choices: (engine) => [...STAFF_ROLES, ...zoneChoices(engine)],
    }),
  ],
  run: ({ engine }, name, taken) => changeRights(engine, name, (held) => without(held, name, taken)),
});
