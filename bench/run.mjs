// `npm run bench [NAME...]`. It needs Linux, and exits with 1 if a target is missed or a measure fails.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Argument, InvalidArgumentError, program } from 'commander';
import { profilerFlags } from './support/processes.mjs';
import { hardware, table } from './support/table.mjs';

const NAMES = readdirSync(new URL('measures', import.meta.url)).map((file) => basename(file, '.mjs'));
const ROOMS = { full: 35_000, quick: 1000 };

/** npm runs scripts in the project's folder, wherever it was called from. */
const pathOf = (typed) => resolve(process.env.INIT_CWD ?? '.', typed);

function existingPath(typed) {
  if (!existsSync(pathOf(typed))) throw new InvalidArgumentError('There is no such file.');
  return pathOf(typed);
}

function roomCount(typed) {
  if (!/^[1-9]\d*000$/.test(typed)) throw new InvalidArgumentError('Give a multiple of 1000.');
  return Number(typed);
}

function botCount(typed) {
  if (!/^[1-9]\d{0,3}$/.test(typed)) throw new InvalidArgumentError('Give a number from 1 to 9999.');
  return Number(typed);
}

program
  .name('npm run bench --')
  .addArgument(new Argument('[name...]', 'the measures to run; all unless given').choices(NAMES))
  .option('--bots <count>', 'how many play in `bots` (default: 1000)', botCount)
  .option('--json', 'print JSON in place of the table')
  .option('--quick', 'a smoke run, too small and short for its figures to mean anything')
  .option('--profile <dir>', 'write CPU profiles there, and keep the worlds there', pathOf)
  .option('--rom <area.lst>', "stock ROM's list of areas, for `crowd`", existingPath)
  .option('--rooms <count>', `the size of the big world (default: ${ROOMS.full})`, roomCount)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();

const { bots, json, quick = false, profile, rom, rooms = quick ? ROOMS.quick : ROOMS.full } = program.opts();
if (process.platform !== 'linux') program.error('error: the benchmarks read /proc, so they need Linux');
if (profile) mkdirSync(profile, { recursive: true });
const scratch = mkdtempSync(join(profile ?? tmpdir(), 'mudlark-bench-'));
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

/** Each measure has a process of its own, so that none pays for another's garbage. */
async function runMeasure(name) {
  console.error(`${name}...`);
  const options = { name, quick, bots, rooms, rom, scratch, profile: profile && join(profile, name) };
  const child = fork(new URL('support/run-measure.mjs', import.meta.url), [JSON.stringify(options)], {
    execArgv: ['--expose-gc', ...profilerFlags(options.profile, 'bench')],
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  interruption.signal.onabort = () => child.kill();
  let rows = [{ name: 'the measure', result: 'failed' }];
  child.on('message', (sent) => {
    rows = sent;
  });
  await once(child, 'close');
  return rows.map((row) => ({ measure: name, ...row }));
}

const rows = [];
for (const name of program.args.length ? program.args : NAMES)
  if (!interruption.signal.aborted) rows.push(...(await runMeasure(name)));
if (profile) console.error(`The profiles are in ${profile}, and the worlds in ${scratch}.`);
else rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });

if (json) console.log(JSON.stringify({ hardware: hardware(), rooms, quick, profiled: !!profile, rows }, null, 2));
else {
  const shown = rows.filter(({ minor, result }) => !minor || result === 'missed' || program.args.length === 1);
  console.log(`${hardware()}; the big world has ${rooms.toLocaleString('en')} rooms\n\n${table(shown)}`);
  if (quick || profile) console.log(`\nFigures from a ${quick ? 'quick' : 'profiled'} run are not to be quoted.`);
}
process.exitCode = rows.some(({ result }) => result === 'failed' || (result === 'missed' && !quick)) ? 1 : 0;
