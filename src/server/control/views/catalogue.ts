import { ControlError } from '../../../protocol/control.js';
import type { Detail, ViewInfo } from '../../../protocol/views.js';
import { hint } from '../../../text/suggest.js';
import { type Context, type ControlCommand, controlCommand, one } from '../declare.js';
import { harmless } from '../harmless.js';
import { BANS } from './bans.js';
import { BREAKPOINTS } from './breakpoints.js';
import { ERRORS } from './errors.js';
import { INSTANCES } from './instances.js';
import { letTimePass, listingOf, recordingTime } from './listing.js';
import { LOG } from './log.js';
import { OVERVIEW } from './overview.js';
import { PLAYERS } from './players.js';
import { PROGS } from './progs.js';
import { RUNS } from './runs.js';
import { TIMERS } from './timers.js';
import { TRACE } from './trace.js';
import { VARS } from './vars.js';
import { actionsOf, shownColumns, type View } from './view.js';
import { WORLD } from './world.js';

/** In the order of the dashboard's number keys. */
export const VIEWS: readonly View[] = [
  OVERVIEW,
  PROGS,
  RUNS,
  TIMERS,
  INSTANCES,
  PLAYERS,
  WORLD,
  VARS,
  ERRORS,
  TRACE,
  LOG,
  BREAKPOINTS,
  BANS,
];

const names = VIEWS.map(({ name }) => name);

export function viewNamed(word: string): View {
  const found = VIEWS.find(({ name }) => [name, name.replace(/s$/, '')].includes(word.toLowerCase()));
  if (found) return found;
  throw new ControlError(
    'usage',
    `there is no view "${word}"${hint(word, names) || `; there are ${names.join(', ')}`}`,
  );
}

export const viewInfo = (view: View, context: Context): ViewInfo => ({
  name: view.name,
  help: view.help,
  columns: shownColumns(view),
  sort: view.sort,
  actions: actionsOf(context, view.general),
});

/** With `lapse`, it starts or renews whatever the detail counts. */
export function detailOf(view: View, context: Context, id: string, lapse?: number): Detail {
  if (!view.detail) throw new ControlError('usage', `\`${view.name}\` shows all that there is of its rows`);
  return harmless(view.detail(context, id, lapse));
}

/** Long enough to read a prog's source, try something in the game, and look again. */
const COUNTING_MS = 600_000;

const show = controlCommand({
  name: 'show',
  help: "Shows all about one row, such as a prog's source or a run's stack and variables.",
  prefixed: true,
  args: [
    one({
      name: 'VIEW',
      help: 'Such as `run` or `instance`.',
      read: viewNamed,
      choices: () => VIEWS.filter(({ detail }) => detail).map(({ name }) => name),
    }),
    one({ name: 'ID', help: 'As that view lists it.', read: (word) => word }),
    recordingTime("How long to wait before answering. A prog's lines are counted from when it is first shown."),
  ],
  async run(context, view, id, wait) {
    if (wait) {
      detailOf(view, { ...context }, id, wait + COUNTING_MS);
      await letTimePass(context, wait);
    }
    return { type: 'detail', detail: detailOf(view, context, id, COUNTING_MS) };
  },
});

export const VIEW_COMMANDS: ControlCommand[] = [
  ...VIEWS.map(listingOf),
  show,
  ...VIEWS.flatMap(({ commands = [] }) => commands),
];
