import type { Node } from 'luaparse';
import type { KeyUse } from '../../content/yaml/shaper.js';
import { type ApiCall, apiCallsIn, literalsOf } from './lua/calls.js';
import { accessOf } from './lua/parse.js';
import { soleName, type Types } from './lua/types.js';
import { affixesOf, isImprovised, Names } from './names.js';
import type { Survey } from './survey.js';

/** A call of one prog by another. `keepsActor` means that it gives the called prog no actor of its own. */
interface Link {
  to: string;
  keepsActor: boolean;
}

export function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** All that can be reached from `starts`, themselves included. */
export function reach(starts: Iterable<string>, next: (from: string) => Iterable<string>): Set<string> {
  const reached = new Set(starts);
  for (const from of reached) for (const to of next(from)) reached.add(to);
  return reached;
}

function mayGiveActor({ declared, args, receivers }: ApiCall, types: Types): boolean {
  const [receiver] = args;
  if (receivers && receiver) return types.of(receiver)?.includes('CH') ?? true;
  const given = args[declared.params.findIndex(({ name }) => name === 'self')];
  return !!given && given.type !== 'NilLiteral';
}

/** How progs are started, and what they name. */
export class ProgGraph {
  readonly #links = new Map<string, Link[]>();
  readonly #neighbours = new Map<string, string[]>();
  /** Keys passed to functions that declare them, as `kind key`. A prog that names itself does not count. */
  readonly #passed = new Set<string>();
  /** Progs that something other than a trigger or a call starts, such as an instance or a timer. */
  readonly #startedOtherwise = new Names();
  /** Progs that call one whose id is computed. */
  readonly #callingBlind = new Set<string>();

  /** `progs` holds those that could be parsed. Their strings are added to `survey.spelt`. */
  constructor(
    private readonly progs: ReadonlyMap<string, Types>,
    uses: KeyUse[],
    private readonly survey: Survey,
  ) {
    const triggers = new Map<string, unknown[]>();
    for (const trigger of survey.triggers) append(triggers, trigger.prog, trigger);
    for (const { kind, key } of uses) {
      if (kind === 'prog' && !triggers.get(key)?.pop()) this.#startedOtherwise.add(key);
    }
    for (const [id, types] of progs) this.#read(id, types);
  }

  #read(id: string, types: Types): void {
    const understood = new Set<Node>();
    for (const call of apiCallsIn(types)) {
      for (const [position, { refers }] of call.declared.params.entries()) {
        const argument = call.args[position];
        if (!argument || !refers) continue;
        if (argument.type === 'StringLiteral') understood.add(argument);
        const keys = literalsOf(argument, types).map(({ value }) => value.toLowerCase());
        for (const kind of refers)
          for (const key of keys) if (kind !== 'prog' || key !== id) this.#passed.add(`${kind} ${key}`);
        if (!refers.includes('prog')) continue;
        if (types.origin(argument).type !== 'StringLiteral') this.#callingBlind.add(id);
        if (!keys.length && isImprovised(argument, types)) this.#startedOtherwise.hasAll = true;
        for (const key of keys) this.#link(id, key, call, types);
      }
    }
    for (const node of types.script.nodes) {
      const access = accessOf(node);
      if (access && soleName(types.of(access.base), 'scope')) understood.add(access.key);
    }
    const { spelt } = this.survey;
    for (const node of types.script.nodes) {
      if (node.type === 'StringLiteral' && !understood.has(node)) spelt.addText(node.value);
      if (node.type === 'TableKeyString') spelt.add(node.key.name);
      const affixes = affixesOf(node, types);
      if (affixes) spelt.addAffixes(affixes);
    }
  }

  #link(from: string, to: string, call: ApiCall, types: Types): void {
    if (call.declared.callsProg) {
      append(this.#links, from, { to, keepsActor: !mayGiveActor(call, types) });
      append(this.#neighbours, from, to);
      append(this.#neighbours, to, from);
    } else if (to !== from) this.#startedOtherwise.add(to);
  }

  /** Whether a prog, a tag or something unreadable may name this key. */
  mayName(kind: string, key: string): boolean {
    return (
      this.#passed.has(`${kind} ${key}`) || this.#isLoose(key) || (kind === 'prog' && this.#startedOtherwise.has(key))
    );
  }

  #isLoose(key: string): boolean {
    return this.survey.spelt.has(key) || this.survey.unread.has(key);
  }

  /** The sets of progs that can be in one run, and so share globals. Calls by computed ids join all that they could. */
  groups(ids: string[]): Set<string>[] {
    const neighbours = (id: string): string[] => this.#neighbours.get(id) ?? [];
    const isOpen = (id: string): boolean =>
      !this.progs.has(id) || this.#callingBlind.has(id) || this.#isLoose(id) || this.#startedOtherwise.hasAll;
    const groups = [reach(ids.filter(isOpen), neighbours)];
    const placed = new Set(groups[0]);
    for (const id of ids) {
      if (placed.has(id)) continue;
      const group = reach([id], neighbours);
      for (const member of group) placed.add(member);
      groups.push(group);
    }
    return groups;
  }

  /** The progs that run with no actor, each with the reason. */
  actorless(ids: string[]): Map<string, string> {
    const { triggers } = this.survey;
    const linksOf = (id: string): Link[] => this.#links.get(id) ?? [];
    const isUnknown = (id: string): boolean => this.#startedOtherwise.has(id) || this.#isLoose(id);
    const mayHaveActor = reach(
      [
        ...ids.filter(isUnknown),
        ...triggers.flatMap(({ prog, hasActor }) => (hasActor ? prog : [])),
        ...ids.flatMap(linksOf).flatMap(({ to, keepsActor }) => (keepsActor ? [] : to)),
      ],
      (id) => linksOf(id).map(({ to }) => to),
    );
    const reasons = new Map<string, string>();
    for (const { prog, holder, hasActor } of triggers) {
      if (!hasActor && !isUnknown(prog)) reasons.set(prog, `this prog's ${holder} trigger has none`);
    }
    for (const caller of reasons.keys()) {
      for (const { to } of linksOf(caller))
        if (!mayHaveActor.has(to) && !reasons.has(to))
          reasons.set(to, `this prog is called from ${caller}, which has none`);
    }
    return reasons;
  }
}
