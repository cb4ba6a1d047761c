import { relocate } from '../../../game/actions/movement.js';
import type { Handler } from '../../../game/battlegrounds/handler.js';
import { TEAM_OF, type Team } from '../../../game/battlegrounds/team.js';
import {
  createTeam,
  describeScores,
  destroyTeam,
  joinTeam,
  leaveTeam,
  TEAM_SIZE,
  teamsIn,
  teamsOf,
} from '../../../game/battlegrounds/teams.js';
import { takeFromQueue } from '../../../game/battlegrounds/waiting-rooms.js';
import type { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import { Room } from '../../../world/room.js';
import type { Zone } from '../../../world/zone.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { type Family, luaFunction } from '../declare.js';
import { either, integer, optional, type Param, shortText, WRONG } from '../params.js';
import { forEachTarget } from '../search.js';
import { zoneOrRoom } from '../world-events-monsters.js';
import { anyPlayer, playerOf } from './current.js';
import { handler, SPOT_HELP, shifted, spot } from './spots.js';
import { keeper, noteTaken, requireQueue } from './waiting-rooms.js';

/** One that has ended reads as `undefined`. */
const team: Param<Team | undefined> = {
  ...integer('team'),
  read(call, index) {
    const id = integer('team').read(call, index);
    return id === WRONG ? WRONG : teamsOf(call.world).get(id);
  },
};

const respawn: Param<Room | undefined> = {
  ...spot,
  name: 'respawn',
  orName: true,
  read(call, index) {
    const { lua } = call.services;
    const isNone = lua.c._lua_type(call.L, index) === TYPE.string && lua.string(call.L, index) === '-';
    return isNone ? undefined : spot.read(call, index);
  },
};

/** `ch` unless given. */
const member: Param<Player | undefined> = {
  ...anyPlayer,
  optional: true,
  read: (call, index) =>
    call.services.lua.c._lua_type(call.L, index) <= TYPE.nil ? playerOf(call) : anyPlayer.read(call, index),
};

const TEAM_PARAMS = [respawn, shifted(handler('onQuit')), shifted(handler('onDeath'))] as const;

function found(call: Call, room: Room | undefined, onQuit?: Handler, onDeath?: Handler, name?: string): Team {
  call.run.spend(teamsOf(call.world).size);
  return createTeam(call.world, name, { respawn: room, instance: room?.instance ?? call.instance, onQuit, onDeath });
}

function setScores(call: Call, zone: Zone, scores: (number | undefined)[]): void {
  const teams = teamsIn(zone).slice(-scores.length);
  for (const [index, each] of teams.entries()) each.score = scores[index] ?? each.score;
  const text = teams.length === scores.length ? describeScores(teams) : scores.join(' to ');
  call.run.spend(teamsOf(call.world).size);
  for (const player of zone.players) player.send(`@YScore:@n ${text}`);
}

export const BATTLEGROUNDS: Family = {
  title: 'Battlegrounds',
  functions: [
    luaFunction({
      name: 'waitingroom2bg',
      // With coordinates, `check` finds `onQuit` in the place of `npc`.
      params: [...TEAM_PARAMS, shifted({ ...keeper, refers: ['mob', 'prog'], orName: true })],
      variadic: true,
      returns: 'integer',
      acts: true,
      help: `Makes a team of all who wait at the actor, or at \`npc\`, names it after the queue, and returns its id. Their \`gid\`s go in \`TEMPVAR.arenamembers\`. Its dead come back in \`respawn\`, unless that is \`"-"\`. \`onQuit\` runs when a member disconnects or types \`team leave\`, and \`onDeath\` when one dies, with the member as \`ch\` and any killer as \`ARGO\`. ${SPOT_HELP}`,
      run(call, room, onQuit, onDeath, given) {
        const queue = requireQueue(call, given);
        const made = found(call, room, onQuit, onDeath, queue.terms.title);
        const players = takeFromQueue(queue, TEAM_SIZE);
        for (const player of players) {
          leaveTeam(player);
          joinTeam(made, player);
        }
        noteTaken(call, 'arenamembers', players);
        return made.id;
      },
    }),
    luaFunction({
      name: 'bg_create_team',
      params: [...TEAM_PARAMS, shifted(optional(shortText('name')))],
      variadic: true,
      returns: 'integer',
      acts: true,
      help: 'As `waitingroom2bg`, with no members. A team ends with the instance that it was made for, or was first warped into.',
      run: (call, room, onQuit, onDeath, name) => found(call, room, onQuit, onDeath, name).id,
    }),
    luaFunction({
      name: 'bg_join_team',
      params: [team, member],
      returns: 'boolean',
      acts: true,
      help: `Adds a player, or \`ch\`, unless they are in a team or it has ${TEAM_SIZE}.`,
      run: (_, joined, player) => !!joined && !!player && joinTeam(joined, player),
    }),
    luaFunction({
      name: 'bg_leave',
      params: [member],
      returns: 'boolean',
      acts: true,
      help: 'Takes a player, or `ch`, out of their team, without running `onQuit`.',
      run: (_, player) => !!player && !!leaveTeam(player),
    }),
    luaFunction({
      name: 'bg_team_of',
      params: [member],
      returns: 'integer?',
      help: "The id of a player's team, or of `ch`'s.",
      run: (_, player) => player && TEAM_OF.get(player)?.id,
    }),
    luaFunction({
      name: 'bg_warp',
      params: [team, spot],
      variadic: true,
      acts: true,
      help: `Moves a team's members. ${SPOT_HELP}`,
      run(call, moved, to) {
        if (!moved) return;
        moved.instance ??= to.instance;
        forEachTarget(call, [...moved.members], (player) => relocate(player, to));
      },
    }),
    luaFunction({
      name: 'bg_destroy',
      params: [team],
      acts: true,
      help: 'Ends a team. Its members stay where they are.',
      run: ({ world }, ended) => ended && destroyTeam(world, ended),
    }),
    luaFunction({
      name: 'bg_get_data',
      params: [team, integer('type', 0, 2)],
      returns: 'any',
      help: 'By `type`: 0 how many members it has, 1 a list of them, 2 its score. A team that has ended has none, and 0.',
      run: (_, asked, type) => [asked?.members.size ?? 0, [...(asked?.members ?? [])], asked?.score ?? 0][type],
    }),
    luaFunction({
      name: 'bg_updatescore',
      params: [either(team, zoneOrRoom), integer('score'), optional(integer('otherScore'))],
      acts: true,
      help: "Sets a team's score, and tells it and the teams around it. Given a zone or a room in place of the team, it sets the scores of the two newest teams in that zone, the older first, and tells everyone there.",
      run(call, where, score, otherScore) {
        if (!where) return;
        if ('gid' in where) {
          if (otherScore === undefined) throw new Refusal('a place needs the scores of both teams');
          return setScores(call, where instanceof Room ? where.zone : where, [score, otherScore]);
        }
        where.score = score;
        call.run.spend(teamsOf(call.world).size);
        const zone = [...where.members][0]?.room.zone ?? where.respawn?.zone;
        const teams = zone ? teamsIn(zone) : [];
        for (const player of teams.flatMap(({ members }) => [...members]))
          player.send(`@YScore:@n ${describeScores(teams)}`);
      },
    }),
  ],
};
