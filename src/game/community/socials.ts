import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { SocialDef } from '../../world/community-definitions.js';
import { actTo, actToRoom } from '../messages.js';

/** `target` is `missing` when someone was named who is not here. */
export function performSocial(ch: Character, social: SocialDef, target?: Character | 'missing'): void {
  const show = (other: Character | undefined, toActor?: string, toRoom?: string, toTarget?: string): void => {
    const [scene, { room }] = [{ actor: ch, target: other }, ch];
    if (toActor) actTo([ch], closeColour(toActor), scene);
    // The target comes first, so that no onlooker's prog can answer before it has been seen.
    if (toTarget && other) actTo([other], closeColour(toTarget), scene);
    if (toRoom) actToRoom(room, closeColour(toRoom), scene);
  };
  const takesTarget = social.other || social.otherRoom || social.otherTarget;
  if (target === ch && (social.self || social.selfRoom)) show(ch, social.self, social.selfRoom);
  else if (!target || target === ch || !takesTarget)
    show(undefined, social.alone ?? (social.aloneRoom ? undefined : 'Do that to whom?'), social.aloneRoom);
  else if (target === 'missing') show(undefined, social.missing ?? 'They are not here.');
  else show(target, social.other, social.otherRoom, social.otherTarget);
}
