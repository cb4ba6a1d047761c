import type { Node } from 'luaparse';
import { KeyIndex } from '../../content/links.js';
import { findProblems, presentProblems, readWorldFiles, type WorldFiles } from '../../content/load.js';
import { errorAt, type Problem, ProblemError } from '../../content/problem.js';
import { SETTINGS_FILE } from '../../content/settings.js';
import { FILE_LIMITS, readText } from '../../content/text-file.js';
import type { ProgSource } from '../../world/definitions.js';
import { parseLua, startOf } from './lua/parse.js';
import { Script } from './lua/script.js';
import { findMisprint } from './lua/syntax.js';
import { isBuiltIn, type Surroundings, Types } from './lua/types.js';
import { Vm } from './lua/vm.js';
import { fileLocator, type Locator } from './places.js';
import { ProgGraph } from './prog-graph.js';
import { checkActor, checkCalls, checkNumericAnswers } from './rules/calls.js';
import { checkEncoding } from './rules/encoding.js';
import { checkGlobals } from './rules/globals.js';
import { checkMembers } from './rules/members.js';
import { rationedSpeller, type Subject } from './rules/rule.js';
import { unknownSpells } from './rules/spells.js';
import { TagLedger } from './rules/tags.js';
import { unreachableRooms, unusedProgs } from './rules/unused.js';
import { sharedGlobals } from './shared-globals.js';
import { Survey } from './survey.js';

export interface Report {
  problems: Problem[];
  areas: number;
  progs: number;
}

interface ParsedProg {
  script: Script;
  locate: Locator;
}

/** One pass over a world folder. */
class Check {
  readonly #survey = new Survey();
  readonly #parsed = new Map<string, ParsedProg>();
  readonly #files: WorldFiles;
  readonly #keys: KeyIndex;

  constructor(
    private readonly worldDir: string,
    private readonly vm: Vm,
  ) {
    this.#files = readWorldFiles(worldDir, { observe: this.#survey.observe });
    this.#keys = new KeyIndex(this.#files.areas, this.#files.progs);
  }

  report(): Report {
    const { settings, areas, progs } = this.#files;
    const keys = this.#keys;
    const loading = findProblems(this.#files, keys);
    for (const { file, parsed } of areas) if (!parsed) this.#skim(file);
    // An alias of a trigger repeats its inline prog.
    const inline = new Map(areas.flatMap((area) => area.progs).map((source) => [source.id, source]));
    const sources = [...progs.flatMap((prog) => prog.source ?? []), ...inline.values()];
    const syntax = sources.flatMap((source) => this.#parse(source));

    // Which progs share globals depends on their calls, so those are first read from each prog by itself.
    const fields = new Set([...this.#parsed.values()].flatMap(({ script }) => [...script.fields]));
    const around = { vm: this.vm, isField: (name: string) => fields.has(name), isShared: () => false };
    const alone = new Map([...this.#parsed].map(([id, { script }]) => [id, new Types(script, around)]));
    const uses = [settings, ...areas].flatMap((reading) => reading.used);
    const graph = new ProgGraph(alone, uses, this.#survey);
    const subjects = this.#subjects(graph, [...new Set(sources.map(({ id }) => id))], around);
    const tags = new TagLedger(
      subjects.map(({ types }) => types),
      this.#survey,
    );
    const rules = [
      checkGlobals,
      checkMembers,
      checkCalls,
      checkNumericAnswers,
      checkActor,
      (subject: Subject) => tags.check(subject),
    ];

    const hasStart = !!keys.placeOf('room', settings.value?.start ?? settings.used[0]?.key ?? '');
    const problems = [
      ...loading,
      ...[SETTINGS_FILE, ...[...areas, ...progs].map(({ file }) => file)].flatMap((file) =>
        checkEncoding(this.worldDir, file),
      ),
      ...syntax,
      ...subjects.flatMap((subject) => rules.flatMap((rule) => [...rule(subject)])),
      ...unknownSpells(keys, this.#survey),
      ...unusedProgs(keys, uses, graph),
      ...(hasStart ? unreachableRooms(keys, uses, graph) : []),
    ];
    return { problems: presentProblems(this.worldDir, problems), areas: areas.length, progs: sources.length };
  }

  #skim(file: string): void {
    try {
      this.#survey.unread.addWords(readText(this.worldDir, file, FILE_LIMITS.area));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }

  #parse(source: ProgSource): Problem[] {
    const locate = this.#survey.locators.get(source.id) ?? fileLocator(source);
    const misprint = findMisprint(source, this.vm);
    const script = misprint ? undefined : this.#scriptOf(source);
    if (script && !this.#parsed.has(source.id)) this.#parsed.set(source.id, { script, locate });
    else this.#survey.unread.addWords(source.code);
    return misprint ? [errorAt(locate(misprint.offset), `Lua syntax: ${misprint.message}`, misprint.suggestion)] : [];
  }

  /** The VM has accepted the code, so if it is too strange or too deep for us, that is no mistake of the builder's. */
  #scriptOf({ code }: ProgSource): Script | undefined {
    try {
      return new Script(parseLua(code, this.vm));
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #subjects(graph: ProgGraph, ids: string[], around: Surroundings): Subject[] {
    const actorless = graph.actorless(ids);
    const knowsAllKeys = this.#files.areas.every((area) => area.parsed);
    const world = { vm: this.vm, keys: this.#keys, survey: this.#survey, knowsAllKeys, spell: rationedSpeller() };
    const mayBeUnread = (name: string): boolean => !isBuiltIn(name, this.vm) && this.#survey.unread.has(name);
    return graph.groups(ids).flatMap((group) => {
      const scripts = [...group].map((id) => this.#parsed.get(id)?.script);
      const isShared = sharedGlobals(scripts, mayBeUnread);
      const knowsAllGlobals = !scripts.some((script) => script?.definesAnyGlobal);
      return [...group].flatMap((id): Subject | [] => {
        const prog = this.#parsed.get(id);
        if (!prog) return [];
        const types = new Types(prog.script, { ...around, isShared: (name) => isShared(prog.script, name) });
        return {
          ...world,
          types,
          knowsAllGlobals,
          whyNoActor: actorless.get(id),
          at: (node: Node) => prog.locate(startOf(node)),
        };
      });
    });
  }
}

/** Every problem of a world folder, in order of place. Nothing is run, and nothing is written. */
export async function checkWorld(worldDir: string): Promise<Report> {
  return new Check(worldDir, await Vm.start()).report();
}
