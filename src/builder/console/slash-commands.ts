import { ControlError } from '../../protocol/control.js';
import { hint } from '../../text/suggest.js';
import type { BuilderConsole } from './builder-console.js';

interface SlashCommand {
  name: string;
  usage?: string;
  help: string;
  run(console: BuilderConsole, rest: string): unknown;
}

const KEYS_AND_MAP = [
  '@WKeys@n  Tab completes, Up and Down recall, PgUp and PgDn scroll, Ctrl-L redraws.',
  '@WMap@n   @G[@@]@n you  @c[@W^@c]@n up  @c[@Wv@c]@n down  @c[@Wx@c]@n both  @Y+@n shut door  @m~@n leads elsewhere',
  "Anything else goes to the game, with an admin's rights: try @Whelp@n.",
];

export const SLASH_COMMANDS: SlashCommand[] = [
  {
    name: '/edit',
    usage: '[area|PROG]',
    help: 'Opens the prog that you last set off here, else the area.',
    run: (console, rest) => console.edit(rest),
  },
  {
    name: '/record',
    usage: 'NAME',
    help: 'Writes what follows as progs/NAME.play.',
    run: (console, rest) => (rest && rest !== 'stop' ? console.startRecording(rest) : stop(console)),
  },
  { name: '/stop', help: 'Ends the recording, and checks it on a fresh world.', run: stop },
  {
    name: '/panes',
    help: 'Hides or shows the map and the triggers.',
    run(console) {
      console.showsPanes = !console.showsPanes;
    },
  },
  {
    name: '/help',
    help: 'Shows this.',
    run(console) {
      const lines = SLASH_COMMANDS.map(
        ({ name, usage = '', help }) => `@W${name}@n ${usage.padEnd(18 - name.length)}${help}`,
      );
      console.output.add([...lines, ...KEYS_AND_MAP].join('\n'));
    },
  },
  { name: '/quit', help: 'Leaves, as does Ctrl-C or Ctrl-D on an empty line.', run: (console) => console.quit() },
];

function stop(console: BuilderConsole): Promise<unknown> {
  if (!console.recorder) throw new ControlError('usage', 'nothing is being recorded; start with /record NAME');
  return console.stopRecording();
}

export function runSlashCommand(console: BuilderConsole, line: string): unknown {
  const [, word = '', rest = ''] = /^(\S+)\s*(.*)$/s.exec(line.trim()) ?? [];
  const command = SLASH_COMMANDS.find(({ name }) => name === word.toLowerCase());
  if (command) return command.run(console, rest);
  const names = SLASH_COMMANDS.map(({ name }) => name);
  throw new ControlError('usage', `the console has no ${word}${hint(word, names) || '; /help lists its commands'}`);
}
