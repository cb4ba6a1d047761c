import { plain } from '../../text/literal.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { describeValue, numberOf, type TagValue } from '../../world/tags.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { optional, type Param, player, storable, text, WRONG } from './params.js';

const LONGEST_JSON = 32_768;
const MESSAGE_NAME = /^[A-Za-z][\w.-]{0,99}$/;

/** A sequence becomes an array, and any other table an object. */
function jsonOf(value: TagValue): unknown {
  if (typeof value === 'string') return plain(value);
  if (typeof value !== 'object') return value;
  if (!('table' in value)) {
    if (!Number.isFinite(numberOf(value))) throw new Refusal('JSON has no infinity and no NaN');
    return numberOf(value);
  }
  const byKey = new Map(value.table);
  if (byKey.size && value.table.every((_, index) => byKey.has(index + 1)))
    return value.table.map((_, index) => jsonOf(byKey.get(index + 1) as TagValue));
  return Object.fromEntries(value.table.map(([key, entry]) => [plain(describeValue(key)), jsonOf(entry)]));
}

const fields: Param<object | undefined> = optional({
  name: 'fields',
  type: 'table',
  read(call, index) {
    const value = storable().read(call, index);
    return typeof value === 'object' && 'table' in value ? (jsonOf(value) as object) : WRONG;
  },
});

/** The checks do not depend on the client, so a builder without GMCP sees the same errors. */
function send(call: Call, ch: Player, name: string, data: unknown): boolean {
  if (!MESSAGE_NAME.test(name)) throw new Refusal('name must be words joined by dots, such as "Char.Quest"');
  const size = JSON.stringify(data)?.length ?? 0;
  if (size > LONGEST_JSON) throw new Refusal(`the JSON is past the limit of ${LONGEST_JSON} characters`);
  call.countOutput(size);
  ch.link?.gmcp?.(name, data);
  return !!ch.link?.gmcp;
}

export const CLIENT: Family = {
  title: "Players' clients",
  functions: [
    luaFunction({
      name: 'gmcp',
      params: [player(), text('name'), optional(storable('data'))],
      returns: 'boolean',
      acts: true,
      help: 'Sends a GMCP message with `data` as its JSON, and says whether the client takes GMCP.',
      run: (call, ch, name, data) => send(call, ch, name, data === undefined ? undefined : jsonOf(data)),
    }),
    luaFunction({
      name: 'playMedia',
      params: [player(), text('file'), fields],
      returns: 'boolean',
      acts: true,
      help: 'Plays a file under the `mediaUrl` setting. `fields` are those of `Client.Media.Play`, such as `type = "music"`.',
      run: (call, ch, file, more) => send(call, ch, 'Client.Media.Play', { ...more, name: plain(file) }),
    }),
    luaFunction({
      name: 'stopMedia',
      params: [player(), fields],
      returns: 'boolean',
      acts: true,
      help: 'Stops all that is playing, or what matches `fields`, such as `type = "music"`.',
      run: (call, ch, which) => send(call, ch, 'Client.Media.Stop', { ...which }),
    }),
  ],
};
