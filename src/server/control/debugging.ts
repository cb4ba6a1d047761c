import { type Answer, ControlError } from '../../protocol/control.js';
import type { SourcePlace } from '../../scripting/places.js';
import type { ProgError } from '../../scripting/prog-error.js';
import type { Prog } from '../../scripting/progs.js';
import type { Frame, Run } from '../../scripting/run.js';
import type { Scripting } from '../../scripting/scripting.js';
import type { Engine } from '../engine.js';
import type { Breakpoint } from '../monitor/debugger.js';
import { count, playerNames } from './arguments.js';
import { type ControlCommand, controlCommand, done, one, optional } from './declare.js';
import { knownProg, numbered, waitingRun } from './finders.js';
import { characterName } from './rights.js';

export const setBreakpoint = controlCommand({
  name: 'break',
  help: 'Pauses each run that reaches a line, and no other. It lasts until you leave, when paused runs go on.',
  steers: true,
  prefixed: true,
  args: [
    one(knownProg),
    one(count('LINE', 'In its file. On a line with no code, it goes to the next that has some.')),
    optional({
      name: 'NAME',
      help: 'Only runs that this player sets off pause.',
      read: characterName,
      choices: playerNames,
    }),
  ],
  run({ engine: { scripting, monitor }, admin }, prog, wanted, player) {
    const { id, file } = prog.source;
    if (prog.mistake) throw new ControlError('failed', `${id} cannot run: ${prog.mistake.message}`);
    const lines = scripting.lines.of(prog).map(({ line }) => line);
    const line = prog.holds({ file, line: wanted }) ? lines.find((each) => each >= wanted) : undefined;
    if (line === undefined) {
      const range = lines.length ? `; it has code from line ${lines[0]} to line ${lines.at(-1)} of ${file}` : '';
      throw new ControlError('failed', `${id} has no code at line ${wanted}${range}`);
    }
    const breakpoint = monitor.debugger.add({ prog: id, file, line, player, admin });
    const text = `Breakpoint ${breakpoint.id} is at ${file}:${line}${player ? `, for ${player}` : ''}, until you leave.`;
    return done(text, { id: String(breakpoint.id), prog: id, file, line, player: player ?? null });
  },
});

export const knownBreakpoint = numbered<Breakpoint>(
  'breakpoint',
  'breakpoints',
  ({ monitor }) => monitor.debugger.breakpoints.values(),
  ({ id }) => id,
);

export const unbreak = controlCommand({
  name: 'unbreak',
  help: 'Removes a breakpoint. The runs that it has paused stay paused.',
  steers: true,
  args: [one(knownBreakpoint)],
  run({ engine }, breakpoint) {
    engine.monitor.debugger.remove(breakpoint);
    return done(`Breakpoint ${breakpoint.id} is removed.`, { id: String(breakpoint.id) });
  },
});

/** Lets a run go on by `proceed`, and says where that has left it. */
export function afterProceeding({ scripting, monitor }: Engine, run: Run, proceed: () => void): Answer {
  const id = String(run.id);
  let failure = '';
  const noteFailure = ({ root, file, line, message }: ProgError): void => {
    if (root === run.root) failure = `${file}:${line}: ${message}`;
  };
  scripting.events.on('failure', noteFailure);
  try {
    proceed();
  } finally {
    scripting.events.off('failure', noteFailure);
  }
  if (failure) return done(`Run ${id} has failed: ${failure}`, { id, state: 'failed', error: failure });
  if (!run.waitingFor) return done(`Run ${id} has ended.`, { id, state: 'ended' });
  const { file, line } = scripting.inspector.placeOf(run);
  const state = monitor.debugger.isPaused(run) ? 'paused' : 'waiting';
  const prog = progRunAt(scripting, run, { file, line });
  const code = prog?.source.code.split('\n')[line - prog.source.line]?.trim();
  return done(`Run ${id} is ${state} at ${file}:${line}${code ? `: ${code}` : '.'}`, { id, state, file, line });
}

/** The version that the run began with, which a reload may have replaced since. */
export function progRunAt(scripting: Scripting, run: Run, place: SourcePlace): Prog | undefined {
  for (let frame: Frame | undefined = run.frame; frame; frame = frame.parent)
    if (frame.prog.holds(place)) return frame.prog;
  return scripting.progs.at(place);
}

const stepper = (name: string, help: string, intoCalls: boolean): ControlCommand =>
  controlCommand({
    name,
    help: `${help} A run that waits for something else pauses once that is over.`,
    steers: true,
    prefixed: true,
    args: [one(waitingRun)],
    run: ({ engine, admin }, run) =>
      afterProceeding(engine, run, () => engine.monitor.debugger.step(run, admin, { intoCalls })),
  });

export const step = stepper('step', 'Runs one line of a paused run, and goes into what it calls.', true);
export const next = stepper('next', 'Runs one line of a paused run, with all that it calls.', false);

export const carryOn = controlCommand({
  name: 'continue',
  help: 'Lets a paused run go on, to its end or to a breakpoint.',
  steers: true,
  prefixed: true,
  args: [one(waitingRun)],
  run: ({ engine, admin }, run) => afterProceeding(engine, run, () => engine.monitor.debugger.continue(run, admin)),
});

export const DEBUGGER_COMMANDS = [setBreakpoint, unbreak, step, next, carryOn];
