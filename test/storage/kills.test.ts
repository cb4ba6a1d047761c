import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as after } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { Documents } from '../../src/storage/documents.js';
import { FileStore } from '../../src/storage/file-store.js';
import { steadyClock } from '../../src/world/clock.js';
import { Random } from '../../src/world/random.js';
import { startServer, tempDir } from '../support/server-process.js';
import { yardWorld } from '../support/world.js';

const KILLS = Number(process.env.MUDLARK_KILLS ?? 200);
const SEED = Number(process.env.MUDLARK_SEED ?? 1);
const NAMES = ['Ann', 'Bob', 'Cal', 'Dee', 'Eve', 'Fay', 'Gus', 'Hal', 'Ivy'];
const [SWORDS_EACH, GOLD_EACH, SWORD_PRICE, BREAD_PRICE] = [3, 60, 10, 5];
const DEEDS = [
  /You give a sword/,
  /You give \d+ gold/,
  /You drop/,
  /You buy/,
  /You sell/,
  /been killed/,
  /from the corpse/,
];

// The shop buys and sells at one price, so wealth changes only through `earn`, which counts what it pays.
const triggers = ['earn', 'perish'].map((phrase) => ({ type: 'command', phrase, prog: phrase }));
const MARKET = {
  rooms: {
    'y-yard': { mobs: [{ mob: 'y-guard', inventory: ['y-bread'] }], triggers },
    'y-hall': { mobs: ['y-cat'], triggers },
  },
  mobs: { 'y-guard': { shop: { buys: ['weapon', 'food'], markup: 100, offer: 100 } } },
  objects: { 'y-sword': { value: SWORD_PRICE }, 'y-bread': { value: BREAD_PRICE } },
};
const PROGS = {
  earn: `
    if not ch.TAG.earned then
      for i = 1, ${SWORDS_EACH} do oload("y-sword").TAG.id = ch.name .. i end
      oload("y-bag").TAG.id = ch.name .. "bag"
      ch.gold = ch.gold + ${GOLD_EACH}
    end
    ch.TAG.earned = (ch.TAG.earned or 0) + 1
    ch.gold = ch.gold + 1
    send(ch, "Earned " .. ch.TAG.earned .. ".")`,
  perish: 'damage(ch, 1000)',
};

function someCommand(random, names) {
  const pick = (list) => random.shuffled(list)[0];
  const [thing, other, coins] = [pick(['sword', 'sword', 'bread', 'bag']), pick(names), pick([1, 2, 7])];
  return pick([
    ...[`give ${thing} ${other}`, `give ${coins} gold ${other}`, `drop ${thing}`, `drop ${coins} gold`, 'get all'],
    ...['buy bread', 'buy sword', 'sell sword', 'sell all.bread', `put ${thing} bag`, 'get all bag', 'wield sword'],
    ...['remove sword', 'get all corpse', `get all ${pick([2, 3, 4, 5])}.corpse`, pick(['north', 'south', 'south'])],
    pick(['perish', 'perish', 'give bread cat', 'give 1 gold cat']),
  ]);
}

/** Plays until the connection drops. `confirmed` gets each bot's earnings as of its last `Saved.` */
async function playOn(client, name, names, random, confirmed) {
  const reply = (expected) => client.until(expected).catch(() => '');
  for (;;) {
    for (let count = 0; count < 5; count++) client.send(someCommand(random, names));
    client.send('earn');
    client.send('save');
    const [, earned] = /Earned (\d+)\./.exec(await reply('Saved.')) ?? [];
    if (!earned) return;
    confirmed.set(name, Number(earned));
  }
}

/** Counts a copy, so that the next server finds the saves just as the kill left them. */
async function takeStock(dir, scratch, names) {
  rmSync(scratch, { recursive: true, force: true });
  cpSync(join(dir, 'saves'), scratch, { recursive: true });
  const store = await FileStore.open(scratch, { clock: steadyClock, log: (_, message) => expect.fail(message) });
  const documents = new Documents(store);
  const stock = { ids: [], wealth: 0, earned: new Map() };
  const tag = (record, key) => new Map(record.tags).get(key);
  const count = (record) => {
    if (tag(record, 'id')) stock.ids.push(tag(record, 'id'));
    stock.wealth += record.gold ?? 0;
    if (record.key === 'mudlark-coins') stock.wealth += record.altered.value;
    if (record.key === 'y-bread' && record.touched) stock.wealth += BREAD_PRICE;
    if (record.key === 'y-sword' && !record.slices?.sold) stock.wealth += SWORD_PRICE;
    for (const inner of [...(record.items ?? []), ...(record.mobs ?? [])]) count(inner);
  };
  for (const room of Object.values((await documents.read('zone', 'y'))?.rooms ?? {})) count(room);
  for (const name of names) {
    const character = (await documents.read('character', name)) ?? {};
    count(character);
    if (tag(character, 'earned')) stock.earned.set(name, tag(character, 'earned'));
  }
  return stock;
}

async function killRepeatedly(names, kills, seed) {
  const [dir, scratch, random] = [yardWorld(MARKET, PROGS), join(tempDir(), 'copy'), new Random(seed)];
  const confirmed = new Map();
  const unseen = new Set(DEEDS);
  for (let round = 0; round < kills; round++) {
    const server = await startServer(dir);
    const clients = await Promise.all(names.map(() => server.connect()));
    for (const [index, name] of names.entries()) await clients[index].login(name);
    const bots = names.map((name, index) =>
      playOn(clients[index], name, names, new Random(seed + 100 * round + index), confirmed),
    );
    // Counted from the first `Saved.`, so that the moment falls amid play however slow the machine is.
    await vi.waitFor(() => expect(clients[0].text).toMatch(/Earned.*Saved\./s), { interval: 2, timeout: 60_000 });
    await after(random.shuffled([0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144])[0]);
    expect(await server.kill('SIGKILL'), server.output).toBe(null);
    await Promise.all(bots);
    for (const deed of unseen) if (clients.some(({ text }) => deed.test(text))) unseen.delete(deed);

    const where = `kill ${round} of seed ${seed}`;
    expect(server.stderr, where).not.toMatch(/error/i);
    const { ids, wealth, earned } = await takeStock(dir, scratch, names);
    const issued = [...earned.keys()].flatMap((name) => [1, 2, 3, 'bag'].map((id) => name + id));
    expect(ids.sort(), where).toEqual(issued.sort());
    const paid = [...earned.values()].reduce((sum, each) => sum + each + GOLD_EACH + SWORDS_EACH * SWORD_PRICE, 0);
    expect(wealth, where).toBe(paid);
    for (const [name, amount] of confirmed) expect(earned.get(name), where).toBeGreaterThanOrEqual(amount);
  }
  return [...unseen];
}

it(`${KILLS} kills lose nothing that was confirmed, and leave every item and coin exactly once`, async () => {
  // With few players each commit is copied out at once. With many, the journal grows.
  const [few, many] = await Promise.all([
    killRepeatedly(NAMES.slice(0, 3), KILLS / 2, SEED),
    killRepeatedly(NAMES, KILLS / 2, SEED + 1_000_000),
  ]);
  expect(
    few.filter((deed) => many.includes(deed)),
    'what no bot ever did',
  ).toEqual([]);
}, 3_600_000);
