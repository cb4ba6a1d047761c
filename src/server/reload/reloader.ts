import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { AreaCache } from '../../content/area-cache.js';
import { type Changes, LiveFiles, type Reading } from '../../content/live-files.js';
import { presentProblems, type WorldFiles } from '../../content/load.js';
import { formatProblem, type Problem } from '../../content/problem.js';
import { readProg } from '../../content/prog-file.js';
import { readSettings, SETTINGS_FILE } from '../../content/settings.js';
import { kindOf, listFiles } from '../../content/world-files.js';
import { restartEditedMinds } from '../../game/creatures/minds.js';
import { followTemplates } from '../../game/instances/templates.js';
import { setClocks } from '../../game/world-events/clocks.js';
import { literal } from '../../text/literal.js';
import type { ProgSource, ZoneDef } from '../../world/definitions.js';
import type { Player } from '../../world/player.js';
import type { Engine } from '../engine.js';
import { applyZones } from './apply-zones.js';
import { misprintsIn } from './misprints.js';

const MOST_PROBLEMS_TOLD = 10;

export interface ReloadResult {
  /** The files whose changes are now live. */
  reloaded: string[];
  /** Why the others are not. */
  problems: Problem[];
}

function progsIn(reading: Reading | undefined): ProgSource[] {
  if (reading?.kind === 'area') return reading.area.progs;
  return reading?.kind === 'prog' && reading.prog.source ? [reading.prog.source] : [];
}

const zonesIn = (reading: Reading | undefined): ZoneDef[] =>
  reading?.kind === 'area' && reading.area.value ? [reading.area.value] : [];

const isSame = (a: Reading | undefined, b: Reading | undefined): boolean =>
  a?.kind === 'area' && b?.kind === 'area' && a.area.digest ? a.area.digest === b.area.digest : isDeepStrictEqual(a, b);

/** Brings edits into the running world. A file with an error is held back, and the rest go ahead. */
export class Reloader {
  readonly files: LiveFiles;
  /** They are tried again with each later edit, which may be the one that they were waiting for. */
  readonly #heldBack = new Map<string, Reading | undefined>();
  readonly #areas: AreaCache;
  #told = new Set<string>();

  constructor(
    private readonly engine: Engine,
    files: WorldFiles,
  ) {
    this.files = new LiveFiles(files);
    this.#areas = files.cache;
  }

  #read(file: string): Reading | undefined {
    const { worldDir } = this.files;
    if (file === SETTINGS_FILE) return { kind: 'settings', settings: readSettings(worldDir) };
    if (!existsSync(join(worldDir, file))) return undefined;
    return kindOf(file) === 'area'
      ? { kind: 'area', area: this.#areas.read(file) }
      : { kind: 'prog', prog: readProg(worldDir, file) };
  }

  #ownProblems(reading: Reading | undefined, text?: string): Problem[] {
    if (!reading) return [];
    const { progs } = this.engine.scripting;
    const { problems } =
      reading.kind === 'area' ? reading.area : reading.kind === 'prog' ? reading.prog : reading.settings;
    // Lua that was already broken when the world started must not hold back every other edit of its area.
    const broken =
      reading.kind === 'area'
        ? progsIn(this.files.readings.get(reading.area.file)).filter(({ id }) => progs.find(id)?.mistake)
        : [];
    const sources = progsIn(reading).filter((source) => !broken.some(({ code }) => code === source.code));
    return [...problems, ...misprintsIn(sources, progs, this.files.worldDir, text)];
  }

  /** Takes out of `changes` each file that cannot go live, and those that needed it. */
  #sift(changes: Map<string, Reading | undefined>): Problem[] {
    const problems: Problem[] = [];
    let blame = new Map([...changes].map(([file, reading]) => [file, this.#ownProblems(reading)]));
    do {
      for (const [file, found] of blame) {
        if (found.length) changes.delete(file);
        for (const problem of found) problems.push(problem);
      }
      blame = this.files.conflicts(changes);
    } while (blame.size);
    return presentProblems(this.files.worldDir, problems);
  }

  /** What would keep some areas from going live, were these their texts. */
  problemsWith(texts: ReadonlyMap<string, string>): Problem[] {
    const { worldDir } = this.files;
    const changes = new Map<string, Reading>();
    for (const [file, text] of texts) changes.set(file, { kind: 'area', area: this.#areas.read(file, text) });
    // A file that is refused takes those that need it along, and their problems would hide the cause.
    const own = [...changes].flatMap(([file, reading]) => this.#ownProblems(reading, texts.get(file)));
    const problems = own.length ? own : [...this.files.conflicts(changes).values()].flat();
    const quoted = problems.map((problem) => ({
      ...problem,
      source: texts.get(problem.file)?.split('\n')[problem.line - 1],
    }));
    return presentProblems(worldDir, quoted);
  }

  /** Reads the files named, or all of them. Paths are relative to the world folder. `author` knows what was edited. */
  reload(named?: readonly string[], author?: Player): ReloadResult {
    const { worldDir, readings } = this.files;
    const files = new Set(
      named ?? [
        ...readings.keys(),
        ...this.#heldBack.keys(),
        ...listFiles(worldDir, 'area'),
        ...listFiles(worldDir, 'prog'),
      ],
    );
    for (const file of files) {
      if (file !== SETTINGS_FILE && kindOf(file) !== 'area' && kindOf(file) !== 'prog') continue;
      const reading = this.#read(file);
      if (isSame(reading, readings.get(file))) this.#heldBack.delete(file);
      else this.#heldBack.set(file, reading);
    }
    const changes = new Map(this.#heldBack);
    const problems = this.#sift(changes);
    for (const file of changes.keys()) this.#heldBack.delete(file);
    this.#apply(changes);
    const result = { reloaded: [...changes.keys()].sort(), problems };
    this.#tell(result, files, author);
    return result;
  }

  #apply(changes: Changes): void {
    const { world, scripting } = this.engine;
    const [before, after] = [[...changes.keys()].map((file) => this.files.readings.get(file)), [...changes.values()]];
    this.files.apply(changes);
    world.turn++;
    for (const { id } of before.flatMap(progsIn)) scripting.progs.remove(id);
    for (const source of after.flatMap(progsIn)) scripting.progs.define(source);
    for (const reading of after)
      if (reading?.kind === 'settings') world.settings = reading.settings.value ?? world.settings;
    const [oldZones, newZones] = [before.flatMap(zonesIn), after.flatMap(zonesIn)];
    if (oldZones.length || newZones.length) applyZones(this.engine, oldZones, newZones);
    else if (changes.has(SETTINGS_FILE)) setClocks(world);
    if (!changes.size) return;
    followTemplates(world);
    restartEditedMinds(world);
  }

  /** A problem is told again only when its own file has been saved again. */
  #tell({ reloaded, problems }: ReloadResult, saved: Set<string>, author: Player | undefined): void {
    const { world } = this.engine;
    const all = problems.map((problem) => ({ file: problem.file, text: formatProblem(problem) }));
    const news = all.filter(({ file, text }) => saved.has(file) || !this.#told.has(text)).map(({ text }) => text);
    this.#told = new Set(all.map(({ text }) => text));
    const lines: string[] = [];
    if (reloaded.length) {
      const files = reloaded.length > MOST_PROBLEMS_TOLD ? `${reloaded.length} files` : reloaded.join(', ');
      world.log('info', `reloaded ${files}`);
      lines.push(`@GReloaded ${literal(files)}.@n`);
    }
    if (news.length) {
      const heading = `Not reloaded, so the old version keeps running: ${[...this.#heldBack.keys()].join(', ')}`;
      world.log('error', [heading, ...news].join('\n'));
      const more =
        news.length > MOST_PROBLEMS_TOLD ? [`... and ${news.length - MOST_PROBLEMS_TOLD} more in the log.`] : [];
      lines.push(`@R${literal(heading)}@n`, ...news.slice(0, MOST_PROBLEMS_TOLD).map(literal), ...more);
    }
    if (!lines.length) return;
    for (const player of world.players.values())
      if (player.hasRole('builder') && (player !== author || news.length)) player.send(lines.join('\n'));
  }
}
