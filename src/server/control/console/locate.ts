import type { FilePlace } from '../../../protocol/console.js';
import { ControlError } from '../../../protocol/control.js';
import { hint } from '../../../text/suggest.js';
import { hasKeywords } from '../../../world/keywords.js';
import type { Player } from '../../../world/player.js';
import type { Engine } from '../../engine.js';
import { reloaderOf } from '../reload.js';

/** Inline progs are left out, since their ids are places. */
export function editTargets({ scripting }: Engine): string[] {
  return [
    'area',
    'prog',
    ...[...scripting.progs.all].flatMap(({ source }) => (source.id.includes(':') ? [] : source.id)),
  ];
}

export function locate(engine: Engine, player: Player, target: string, atHand: FilePlace | undefined): FilePlace {
  const { files } = reloaderOf(engine);
  const { room } = player;
  const things = [...room.mobs, ...room.items, ...player.items];
  const placeOfProg = (id: string): FilePlace | undefined => engine.scripting.progs.find(id)?.source;
  const find = (): FilePlace | undefined => {
    if (!target && atHand) return atHand;
    if (!target || target === 'area') return files.placeOf('room', room.key);
    if (target === 'prog') {
      const [trigger] = [room, ...things].flatMap(({ triggers }) => [...triggers.values()].flat());
      const place = atHand ?? (trigger && placeOfProg(trigger.prog));
      if (!place) throw new ControlError('failed', 'nothing here has a prog; name one, as in /edit PROG');
      return place;
    }
    const thing = things.find(({ keywords }) => hasKeywords(keywords, target));
    return (
      placeOfProg(target.replace(/\.lua$/, '')) ??
      (['room', 'mob', 'object', 'zone'] as const).map((kind) => files.placeOf(kind, target)).find(Boolean) ??
      (thing && files.placeOf(thing.kind, thing.key))
    );
  };
  const place = find();
  if (place) return { file: place.file, line: place.line };
  throw new ControlError('failed', `"${target}" is no prog, key or thing here${hint(target, editTargets(engine))}`);
}
