/** The `ai` progs of mobs. Each mob has a script of its own, whose text is its main run. */
import type { ProgSource } from '../../world/definitions.js';
import type { Owned } from '../../world/entity.js';
import type { Mob } from '../../world/mob.js';
import type { ProgScript } from '../../world/triggers.js';
import type { World } from '../../world/world.js';

interface Mind extends Owned {
  script: ProgScript;
  source: ProgSource;
}

const WAKING = 'ai start';
const minds = new WeakMap<World, Map<Mob, Mind>>();

function mindsIn(world: World): Map<Mob, Mind> {
  const known = minds.get(world) ?? new Map<Mob, Mind>();
  minds.set(world, known);
  return known;
}

/** Its script, which is started now if it has not been. */
export function mindOf(mob: Mob): ProgScript | undefined {
  const { world, def } = mob;
  const running = mindsIn(world).get(mob);
  if (running) return running.script;
  const source = def.ai && mob.ingame && !mob.disabled ? world.progs.sourceOf(def.ai) : undefined;
  const script = source && world.progs.openScript(source.id, mob);
  if (!source || !script) return undefined;
  const mind: Mind = { script, source, end: () => endMind(mob) };
  mindsIn(world).set(mob, mind);
  mob.own(mind);
  script.start('ai', mob);
  return script;
}

/** Not at once, since whoever loaded the mob has yet to equip it. */
export function wakeMind(mob: Mob): void {
  if (mindsIn(mob.world).has(mob) || mob.pulses?.get(WAKING)?.pending) return;
  mob.pulses ??= new Map();
  mob.pulses.set(
    WAKING,
    mob.world.scheduler.after(0, mob, WAKING, () => mindOf(mob)),
  );
}

export function endMind(mob: Mob): void {
  const mind = mindsIn(mob.world).get(mob);
  if (!mind) return;
  mindsIn(mob.world).delete(mob);
  mob.disown(mind);
  mind.script.end();
}

/** A main run never finishes, so an edit could not go live unless it began again. */
export function restartEditedMinds(world: World): void {
  for (const [mob, { source }] of [...mindsIn(world)]) {
    if (world.progs.sourceOf(mob.def.ai ?? '') === source) continue;
    endMind(mob);
    world.rules.animate(mob);
  }
}
