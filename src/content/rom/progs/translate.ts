import { quote } from '../warnings.js';
import { CHECKS } from './checks.js';
import { translateCommand } from './commands.js';
import { giveUp, type Line, type Scope, Untranslatable } from './line.js';
import { LOCALS, type Local } from './locals.js';
import { comment, indent, render, type Statement } from './lua.js';
import { type Clause, type Node, outline } from './outline.js';

const LONGEST_LINE = 2000;
/** Past this many, a condition is built up in steps, since Lua limits the depth of an expression. */
const MOST_TESTS = 12;
const PICK = 'someone = randchar(LP_PLRONLY)';
const ADOPT = 'if not self.target and exists(ch) then remember(ch) end';

const isCode = (node: Node): boolean => node.kind !== 'blank' && node.kind !== 'comment';
const isTest = ({ word }: Clause): boolean => word !== 'else';

export interface Manner {
  /** It runs for `speech` triggers alone. */
  isSpeech: boolean;
  /** Its mob uses a target, so it matters that any check makes `ch` the target of a mob that has none. */
  keepsTarget: boolean;
}

/** Turns one MOBprogram into Lua. */
export class Translation {
  /** How many lines stay as comments. */
  untranslated = 0;
  #hasTarget = false;

  constructor(
    private readonly scope: Scope,
    private readonly manner: Manner,
  ) {}

  lua(lines: Line[]): string[] {
    const body = this.#block(outline(lines), true);
    const used = (Object.keys(LOCALS) as Local[]).filter((name) => this.scope.locals.has(name));
    const locals = used.map((name) => (LOCALS[name].includes('\n') ? `\n${LOCALS[name]}` : LOCALS[name]));
    return [
      `if not romstart()${this.manner.isSpeech ? ' or not heeds(ch)' : ''} then return end`,
      ...locals,
      '',
      ...body,
    ];
  }

  #keep(line: Line, reason: string, outcome: string): string {
    this.untranslated++;
    line.entry.warn(`${reason}; ${outcome}`);
    return comment(`NOT TRANSLATED (${reason}): ${line.source}`);
  }

  /** Gives the comment that stands for the line, if `translate` gives up. */
  #attempt<T>(line: Line, outcome: string, translate: () => T): T | string {
    try {
      if (line.source.length > LONGEST_LINE) giveUp(`the line is over ${LONGEST_LINE} characters long`);
      return translate();
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      line.picksSomeone = false;
      return this.#keep(line, error.message, outcome);
    }
  }

  #block(nodes: Node[], isTop = false): string[] {
    const statements: Statement[] = [];
    const last = nodes.findLast(isCode);
    for (const node of nodes) {
      const [previous, next] = [statements.at(-1), this.#statement(node, node === last, isTop)];
      const shareGuard = [previous, next].every((each) => !each?.setup?.length && `${each?.guards}` === 'nearby(ch)');
      if (previous?.onlyShows && shareGuard && this.scope.forPlayers) {
        previous.body.push(...next.body);
        previous.onlyShows = next.onlyShows;
      } else statements.push(next);
    }
    return statements.flatMap(render);
  }

  #statement(node: Node, isLast: boolean, isTop: boolean): Statement {
    if (node.kind === 'if') return { body: this.#branching(node.clauses, isTop) };
    const { line } = node;
    // Lua allows a bare `return` only at the end of a block.
    const stop = isLast ? 'return' : 'do return end';
    if (node.kind === 'mistake')
      return { body: [this.#keep(line, node.reason, 'the prog ends here, as in ROM'), stop] };
    if (node.kind === 'break') return { body: [stop] };
    if (node.kind !== 'command') return { body: [line.source && comment(line.source.replace(/^\*\s?/, ''))] };
    const statement = this.#attempt(line, 'the line is left as a comment', () => translateCommand(line));
    if (typeof statement === 'string') return { body: [statement] };
    if (/\b(forget|romcall)\(/.test(statement.body.join())) this.#hasTarget = false;
    return { ...statement, setup: [...(line.picksSomeone ? [PICK] : []), ...(statement.setup ?? [])] };
  }

  /** A check as an expression. What must come before it is added to `before`. */
  #test(line: Line, before: string[]): string {
    const name = line.word().toLowerCase();
    const check = CHECKS.get(name);
    if (!check) {
      before.push(this.#keep(line, `unknown check ${quote(name)}`, 'the prog ends here, as in ROM'), 'do return end');
      return 'false';
    }
    const tests = this.#attempt(line, 'the check counts as false', () => check(line));
    if (line.picksSomeone && !before.includes(PICK)) before.push(PICK);
    if (typeof tests !== 'string') return tests.join(' and ');
    before.push(tests);
    return 'false';
  }

  #branching(clauses: Clause[], isTop: boolean): string[] {
    const before = this.manner.keepsTarget && !this.#hasTarget ? [ADOPT] : [];
    this.#hasTarget ||= isTop;
    const tests = clauses.filter(isTest);
    const isUsual =
      tests.length <= MOST_TESTS &&
      clauses.length <= tests.length + 1 &&
      clauses.slice(0, tests.length).every(isTest) &&
      !tests.slice(0, -1).some(({ body }) => body.some(isCode));
    return isUsual ? this.#usualIf(tests, clauses[tests.length], before) : [...before, ...this.#inSteps(clauses)];
  }

  /** ROM goes from left to right, where Lua's `and` binds more tightly than its `or`. */
  #usualIf(tests: Clause[], otherwise: Clause | undefined, before: string[]): string[] {
    let condition = '';
    for (const [index, { word, line }] of tests.entries()) {
      const left = word === 'and' && tests[index - 1]?.word === 'or' ? `(${condition})` : condition;
      condition = `${index ? `${left} ${word} ` : ''}${this.#test(line, before)}`;
    }
    const then = this.#block(tests.flatMap(({ body }) => body));
    const rest = otherwise ? ['else', ...indent(this.#block(otherwise.body))] : [];
    return [...before, `if ${condition} then`, ...indent(then), ...rest, 'end'];
  }

  /** ROM lets `and`, `or` and `else` come anywhere in a block, each changing whether the lines after it run. */
  #inSteps(clauses: Clause[]): string[] {
    const steps = clauses.flatMap(({ word, line, body }) => {
      const before: string[] = [];
      const test = word === 'else' ? 'not met' : this.#test(line, before);
      const step = word === 'and' || word === 'or' ? `met = met ${word} ${test}` : `met = ${test}`;
      const lines = this.#block(body);
      return [...before, step, ...(body.some(isCode) ? ['if met then', ...indent(lines), 'end'] : lines)];
    });
    return ['do', ...indent(['local met', ...steps]), 'end'];
  }
}
