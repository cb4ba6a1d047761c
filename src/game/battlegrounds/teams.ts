/** Making, joining and ending teams, and what happens when their members die or go. */
import { closeColour } from '../../text/colour.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { World } from '../../world/world.js';
import type { Zone } from '../../world/zone.js';
import { raise } from './handler.js';
import { TEAM_OF, type Team } from './team.js';

export const TEAM_SIZE = 30;
export const MOST_TEAMS = 1000;

const registers = new WeakMap<World, { lastId: number; teams: Map<number, Team> }>();

function registerOf(world: World): { lastId: number; teams: Map<number, Team> } {
  const register = registers.get(world) ?? { lastId: 0, teams: new Map() };
  registers.set(world, register);
  return register;
}

/** By id, oldest first. */
export const teamsOf = (world: World): ReadonlyMap<number, Team> => registerOf(world).teams;

/** Those that respawn in the zone or have a member in it. */
export function teamsIn(zone: Zone): Team[] {
  const isThere = ({ respawn, members }: Team): boolean =>
    respawn?.zone === zone || [...members].some((member) => member.room.zone === zone);
  return [...teamsOf(zone.world).values()].filter(isThere);
}

/** At the limit, the oldest team that has no members makes way. */
export function createTeam(
  world: World,
  name: string | undefined,
  fields: Pick<Team, 'respawn' | 'instance' | 'onQuit' | 'onDeath'>,
): Team {
  const register = registerOf(world);
  if (register.teams.size >= MOST_TEAMS) {
    const spare = [...register.teams.values()].find(({ members }) => !members.size);
    if (!spare) throw new Refusal(`there can be ${MOST_TEAMS} teams at most`);
    destroyTeam(world, spare);
  }
  const id = ++register.lastId;
  const team = { ...fields, id, name: closeColour(name ?? `Team ${id}`), members: new Set<Player>(), score: 0 };
  register.teams.set(id, team);
  return team;
}

/** False if it is full, or the player is in a team already. */
export function joinTeam(team: Team, player: Player): boolean {
  if (TEAM_OF.has(player) || team.members.size >= TEAM_SIZE) return false;
  team.members.add(player);
  TEAM_OF.set(player, team);
  player.send(`You are in a team: ${team.name}.`);
  return true;
}

export function leaveTeam(player: Player): Team | undefined {
  const team = TEAM_OF.get(player);
  if (!team) return undefined;
  team.members.delete(player);
  TEAM_OF.delete(player);
  player.send(`You are no longer in ${team.name}.`);
  return team;
}

export function quitTeam(player: Player): void {
  raise(leaveTeam(player)?.onQuit, player);
}

export function destroyTeam(world: World, team: Team): void {
  for (const member of [...team.members]) leaveTeam(member);
  registerOf(world).teams.delete(team.id);
}

export const describeScores = (teams: Team[]): string => teams.map(({ name, score }) => `${name} ${score}`).join(', ');

export function startTeams(world: World): void {
  const { events } = world;
  events.on('logout', quitTeam);
  events.on('linkLost', quitTeam);
  events.on(
    'death',
    (victim, killer) => victim instanceof Player && raise(TEAM_OF.get(victim)?.onDeath, victim, killer),
  );
  events.on('revive', (player, fate) => {
    const { respawn } = TEAM_OF.get(player) ?? {};
    if (!respawn?.ingame) return;
    fate.room = respawn;
    player.hp.now = player.hp.max;
  });
  events.on('instanceClosed', (instance) => {
    for (const team of teamsOf(world).values()) if (team.instance === instance) destroyTeam(world, team);
  });
}
