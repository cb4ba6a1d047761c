import { emote, say } from '../../game/actions/speech.js';
import { actTo, type Scene } from '../../game/messages.js';
import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { Zone } from '../../world/zone.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { character, optional, options, text } from './params.js';

function echoTo(
  call: Call,
  readers: readonly Character[],
  message: string,
  target: Character | undefined,
  flags: number,
): void {
  const scene: Scene = { actor: call.actor, target, item: call.frame.obj, uncapitalised: !(flags & LP.CAPS) };
  actTo(readers, closeColour(message), scene);
}

/** `$N` stands for `ch` when a message is about nobody else. */
const bystander = (call: Call): Character | undefined => (call.frame.ch?.ingame ? call.frame.ch : undefined);

export const SPEAKING: Family = {
  title: 'Speaking and echoing',
  functions: [
    luaFunction({
      name: 'say',
      params: [text()],
      actor: true,
      acts: true,
      help: 'The actor says it to the room.',
      run: (call, message) => say(call.self, message),
    }),
    luaFunction({
      name: 'sayto',
      params: [character(), text(), options],
      actor: true,
      acts: true,
      help: 'The actor says it, and `ch` alone hears.',
      run: (call, ch, message) => actTo([ch], "$n says '$t'", { actor: call.self, text: closeColour(message) }),
    }),
    luaFunction({
      name: 'emote',
      params: [text()],
      actor: true,
      acts: true,
      help: "Shows the room the actor's name, then the text.",
      run: (call, message) => emote(call.self, message),
    }),
    luaFunction({
      name: 'echo',
      params: [text(), optional(character('about')), options],
      acts: true,
      help: 'Shows it to the room, except to `about`. `$n` is the actor, `$N` is `about` and `$p` is `obj`. Takes LP_CAPS.',
      run: (call, message, about, flags) =>
        echoTo(
          call,
          call.here.people.filter((reader) => reader !== about),
          message,
          about ?? bystander(call),
          flags,
        ),
    }),
    luaFunction({
      name: 'echoat',
      params: [character(), text(), options],
      acts: true,
      help: 'Shows it to `ch` alone, with the codes of `echo`. Takes LP_CAPS.',
      run: (call, ch, message, flags) => echoTo(call, [ch], message, ch, flags),
    }),
    luaFunction({
      name: 'echoaround',
      params: [text(), options],
      acts: true,
      help: 'Shows it in the rooms that the exits lead to. Takes LP_CAPS.',
      run(call, message, flags) {
        const { here } = call;
        const rooms = new Set(here.exits.flatMap(({ to }) => (to && to !== here ? [to] : [])));
        echoTo(
          call,
          [...rooms].flatMap((room) => room.people),
          message,
          bystander(call),
          flags,
        );
      },
    }),
    luaFunction({
      name: 'zecho',
      params: [text(), options],
      acts: true,
      help: 'Shows it to every player in the zone. Takes LP_CAPS.',
      run(call, message, flags) {
        const { subject } = call.frame;
        const zone = subject instanceof Zone && !call.actor ? subject : call.here.zone;
        echoTo(call, [...zone.players], message, bystander(call), flags);
      },
    }),
    luaFunction({
      name: 'send',
      params: [character(), text()],
      acts: true,
      help: 'Shows `ch` a line as it is, with no `$` codes.',
      run: (_, ch, message) => ch.send(closeColour(message)),
    }),
    luaFunction({
      name: 'prompt',
      params: [character()],
      acts: true,
      help: "Sends the player's prompt.",
      run: (_, ch) => (ch instanceof Player ? ch.link?.showPrompt() : undefined),
    }),
  ],
};
