import { ANSWER_MS, Dialog, isFreeToTalk } from '../../game/dialogs/dialog.js';
import { type Bounded, menuOf, NEXT, numberBetween, type Question, textBetween } from '../../game/dialogs/questions.js';
import { closeColour, stripColour } from '../../text/colour.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { type Call, present } from '../call.js';
import { TYPE } from '../lua/native.js';
import type { Run } from '../run.js';
import { Many, type Result } from '../values.js';
import { type Family, luaFunction } from './declare.js';
import { PAYMENTS } from './dialogs-payments.js';
import { formatText, formatted } from './helpers/format.js';
import { either, integer, optional, type Param, readParam, text, word } from './params.js';

const MOST_OPTIONS = 254;
const INPUT_BOUNDS = { least: 0, most: 10_000_000 };

const dialogs = new WeakMap<Run, Dialog>();

/** Lets go of the player that a run is talking to, if any. */
export const closeDialog = (run: Run): void => dialogs.get(run)?.close();

function listener({ frame: { ch } }: Call): Player {
  if (!ch) throw new Refusal('a dialog needs a player as `ch`, and this run has none; see attachrid');
  if (!(ch instanceof Player)) throw new Refusal(`a dialog needs a player as \`ch\`, not ${ch.label}`);
  return present(ch);
}

/** The run's dialog with `ch`, opened if need be. Absent if they cannot talk now. */
function dialogFor(call: Call): Dialog | undefined {
  const { run, frame, services } = call;
  const player = listener(call);
  const known = dialogs.get(run);
  if (known?.isOpen && known.player === player && known.isTogether) return known;
  known?.close();
  if (!isFreeToTalk(player)) return undefined;
  const { self } = frame;
  const speaker = self instanceof Mob && self.ingame && self.room === player.room ? self : undefined;
  // A run that moves or attacks the player itself is not waiting, and goes on.
  const dialog = new Dialog(player, speaker, () => services.runs.waiting.has(run) && services.runs.kill(run));
  if (!known) run.onEnd(() => dialogs.get(run)?.end());
  dialogs.set(run, dialog);
  return dialog;
}

function show(call: Call, line: string): void {
  dialogFor(call);
  listener(call).send(closeColour(line));
}

function ask<Answer>(call: Call, question: Question<Answer>, resultOf: (answer: Answer) => Result): void {
  const { run, services } = call;
  call.countAction(question.text?.length);
  const dialog = dialogFor(call);
  if (!dialog) services.runs.kill(run);
  else
    run.pause = {
      reason: 'dialog',
      milliseconds: ANSWER_MS,
      onTime: () => dialog.end('You took too long to answer, and the conversation is over.'),
      onWaiting: () => dialog.ask(question, (answer) => services.runs.wake(run, resultOf(answer))),
    };
}

/** The options of one argument. */
const choices: Param<string[]> = {
  name: 'options',
  type: 'string|string[]|false|nil',
  read(call, index) {
    const { lua } = call.services;
    const { c } = lua;
    const optionAt = (at: number): string =>
      c._lua_toboolean(call.L, at) ? readParam(text('an option'), call, at) : '';
    if (c._lua_type(call.L, index) !== TYPE.table) return optionAt(index).split(':', MOST_OPTIONS + 1);
    const options: string[] = [];
    const top = c._lua_gettop(call.L);
    while (options.length <= MOST_OPTIONS && c._lua_rawgeti(call.L, index, BigInt(options.length + 1)) !== TYPE.nil) {
      const option = optionAt(top + 1);
      c._lua_settop(call.L, top);
      call.run.spend(option.length);
      options.push(option);
    }
    c._lua_settop(call.L, top);
    return options;
  },
};

/** Reads the arguments that follow the first. */
function* further<T>(call: Call, param: Param<T>): Generator<T> {
  for (let index = 2; index <= call.services.lua.c._lua_gettop(call.L); index++) yield readParam(param, call, index);
}

function menu(call: Call, first: string[]): void {
  const options = [...first];
  for (const more of further(call, choices)) {
    call.run.spend(more.join('').length + 1);
    if (options.push(...more) > MOST_OPTIONS) break;
  }
  if (options.length > MOST_OPTIONS) throw new Refusal(`a menu can have ${MOST_OPTIONS} options at most`);
  if (!options.some((option) => stripColour(option).trim())) throw new Refusal('a menu needs an option to show');
  ask(call, menuOf(options), (number) => number);
}

function input(call: Call, first?: number | string, second?: number, third?: number): void {
  const hasKind = typeof first === 'string' || third !== undefined;
  const [least = INPUT_BOUNDS.least, most = Math.max(least, INPUT_BOUNDS.most)] = hasKind
    ? [second, third]
    : [first, second];
  if (least > most) throw new Refusal(`min must not be above max, as ${least} is above ${most}`);
  const between = first === 'text' || first === 'string' ? textBetween : numberBetween;
  ask<Bounded<number | string>>(call, between(least, most), (answer) => new Many(answer));
}

export const DIALOGS: Family = {
  title: 'Dialogs',
  functions: [
    luaFunction({
      name: 'mes',
      params: [optional(text())],
      variadic: true,
      acts: true,
      help: 'Shows `ch` a line for each argument, and opens a dialog if they are free for one. Until it closes they cannot part with anything, and walking away ends the run.',
      run(call, line = '') {
        show(call, line);
        for (const more of further(call, text())) {
          call.countAction(more.length);
          show(call, more);
        }
      },
    }),
    luaFunction({
      name: 'mesf',
      params: [formatText],
      variadic: true,
      help: 'As `mes`, with the format and values of `sprintf`.',
      run(call, format) {
        const line = formatted(call, format);
        call.countAction(line.length);
        show(call, line);
      },
    }),
    luaFunction({
      name: 'mesnext',
      params: [],
      help: `Waits for \`ch\` to press Enter. Like every question, it ends the run if they are in another dialog, or cancel, leave, fight or give no answer for ${ANSWER_MS / 60_000} minutes.`,
      run: (call) => ask(call, NEXT, () => undefined),
    }),
    luaFunction({
      name: 'menu',
      params: [choices],
      variadic: true,
      returns: 'integer',
      help: `Asks \`ch\` to choose, and returns the option's number, from 1. Colons split text into options, except in a list. An option that is empty or \`false\` is hidden and keeps its number. ${MOST_OPTIONS} at most.`,
      run: menu,
    }),
    luaFunction({
      name: 'input',
      params: [
        optional(either(integer('kind'), word('kind', ['number', 'text', 'string']))),
        optional(integer('min')),
        optional(integer('max')),
      ],
      returns: 'any, integer',
      help: `Asks \`ch\` for a whole number, as \`input(min, max)\`, or for text, as \`input("text", min, max)\`. Returns it, then -1 if it was below \`min\`, 1 if above \`max\`, else 0. A number is clamped; text is judged by its length and kept whole. The bounds are ${INPUT_BOUNDS.least} and ${INPUT_BOUNDS.most} unless given.`,
      run: input,
    }),
    luaFunction({
      name: 'mesclose',
      params: [],
      help: 'Closes the dialog and ends the run.',
      run: ({ run, services }) => services.runs.kill(run),
    }),
    luaFunction({
      name: 'mesclose2',
      params: [],
      help: 'Closes the dialog, and the run goes on whatever `ch` does next.',
      run: ({ run }) => closeDialog(run),
    }),
    ...PAYMENTS,
  ],
};
