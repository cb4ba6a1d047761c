import { hint } from '../text/suggest.js';
import { Entity } from '../world/entity.js';
import { Refusal } from '../world/refusal.js';
import { type HandleType, TYPE_OF_ENTITY, VIEW_KINDS } from './api/catalogue.js';
import type { LuaFunction, Property } from './api/declare.js';
import { readParam, text } from './api/params.js';
import type { Scope } from './api/scopes.js';
import type { Call } from './call.js';
import { type Kept, Many, type Result } from './values.js';

type Member = Property<unknown> | Kept;
type Target = { scope: Scope; entity: Entity } | { scope?: undefined; type: HandleType; holder: unknown };

const KEY = text('a key');

/** What handles do when a prog reads, writes, compares or walks them. */
export class Handles {
  readonly #members = new Map<HandleType, Map<string, Member>>();

  /** `bind` makes a declared function callable. */
  constructor(types: readonly HandleType[], bind: (declared: LuaFunction, owner: HandleType) => Kept) {
    for (const type of types) {
      const members = new Map<string, Member>(type.parent && this.#members.get(type.parent));
      for (const [name, property] of Object.entries(type.properties)) members.set(name, property);
      for (const declared of [...(type.methods ?? []), ...(type.functions ?? [])])
        members.set(declared.name, bind(declared, type));
      this.#members.set(type, members);
    }
  }

  #target(call: Call): Target {
    const { values } = call.services;
    const { kind = 0, gid = 0 } = values.handleAt(call.L, 1) ?? {};
    const view = VIEW_KINDS[kind];
    if (!view) {
      const holder = values.entityOf(gid);
      return { type: TYPE_OF_ENTITY[holder.kind], holder };
    }
    const entity = gid ? values.entityOf(gid) : undefined;
    return 'scope' in view
      ? { scope: view.scope, entity: entity as Entity }
      : { type: view.type, holder: view.find(entity, call.world) };
  }

  #isGone({ services, L }: Call): boolean {
    const handle = services.values.handleAt(L, 1);
    return handle?.kind === 0 && !services.world.entities.has(handle.gid);
  }

  read(call: Call): Result {
    const key = readParam(KEY, call, 2);
    if (key === 'ingame' && this.#isGone(call)) return false;
    const target = this.#target(call);
    if (target.scope) {
      const { scope, entity } = target;
      return (scope.read ? scope.read(entity, key) : scope.store(call, entity).get(key)) ?? scope.missing;
    }
    const member = this.#members.get(target.type)?.get(key);
    return member && 'get' in member ? member.get(target.holder, call) : member;
  }

  write(call: Call): undefined {
    const key = readParam(KEY, call, 2);
    const target = this.#target(call);
    if (target.scope) {
      const { scope, entity } = target;
      if (scope.readOnly) throw new Refusal(`${scope.name} is read-only`);
      const value = call.services.values.storableAt(call.L, 3);
      const stored = scope.filter ? scope.filter(value) : value;
      scope.store(call, entity).set(key, stored);
      call.run.writes?.add({
        scope: scope.name,
        holder: scope.onEntity ? entity.label : undefined,
        key,
        value: stored,
      });
      return;
    }
    const members = this.#members.get(target.type);
    const member = members?.get(key);
    if (!member) {
      const advice = hint(key, members?.keys() ?? []) || `; keep values of your own in its TAG, as in x.TAG.${key}`;
      throw new Refusal(`${target.type.name} has no property "${key}"${advice}`);
    }
    if (!('get' in member) || !member.set) throw new Refusal(`"${key}" is read-only`);
    member.set(target.holder, call);
    call.countAction();
    const holder = target.holder instanceof Entity ? target.holder.label : target.type.name;
    call.audit(`set ${key} of ${holder} to ${call.services.values.describeAt(call.L, 3).slice(0, 200)}`);
  }

  /** The keys and the values of a scope, for `pairs`. */
  entries(call: Call): Result {
    const target = this.#target(call);
    if (!target.scope) throw new Refusal(`pairs can walk a scope such as x.TAG, but not a ${target.type.name}`);
    const entries = target.scope.store(call, target.entity).entries();
    call.run.spend(entries.length * 20, 'is the store too large to walk?');
    return new Many([entries.map(([key]) => key), entries.map(([, value]) => value)]);
  }

  areEqual({ services: { values }, L }: Call): boolean {
    const [a, b] = [values.handleAt(L, 1), values.handleAt(L, 2)];
    return a?.kind === b?.kind && a?.gid === b?.gid;
  }

  describe(call: Call): string {
    if (this.#isGone(call)) return 'extracted';
    const target = this.#target(call);
    if (target.scope) return target.scope.name;
    return target.type.parent ? (target.holder as Entity).label : target.type.name;
  }
}
