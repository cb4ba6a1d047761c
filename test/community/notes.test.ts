import { expect, test } from 'vitest';
import { MemoryStore } from '../../src/storage/store.js';
import { play, playProg, simulate, yardWorld } from '../support/world.js';

const DAY = 86_400_000;

async function typeAll(type, ...lines: string[]) {
  let last = '';
  for (const line of lines) last = await type(line);
  return last;
}

test('a note is written line by line, announced, and read once', async () => {
  const { ann, bob, read } = await play();
  await bob('north');
  expect(await typeAll(ann, 'note write', '', 'Hi @R', 'quit', '', '  $n', 'oops', '~d', '.')).toBe(
    'Posted as note 1 on general.',
  );
  expect(read('Bob')).toBe('INFO: Ann has posted note 1 on general: Hi @R');
  expect(await bob('note list')).toContain('1* 2030-01-07  Ann: Hi @R');
  expect(await bob('note')).toBe(
    'Note 1 on general, posted 2030-01-07, kept until 2030-02-06\nFrom: Ann\nTo: All\nSubject: Hi @R\n\nquit\n\n  $n',
  );
  expect(await bob('note')).toBe('You have no unread notes.');
  expect(await bob('note remove 1')).toBe('You cannot remove that note.');
  expect(await ann('note remove 1')).toBe('Note 1 is removed.');
});

test('a pasted note arrives whole, outlasts a restart, and expires', async () => {
  const [dir, store] = [yardWorld(), new MemoryStore()];
  const first = await simulate(dir, { store });
  const lines = Array.from({ length: 200 }, (_, index) => `Line ${index} ${'x'.repeat(70)}`);
  const session = first.world.players.get('ann').link;
  for (const line of ['note write all', 'Long', ...lines, '.', 'save']) session.receive(line);
  await session.settled();
  expect(first.read()).toMatch(/Posted as note 1 on general\.\nSaved\.$/);
  const now = first.world.clock.now();
  const second = await simulate(dir, { store, time: now + 29 * DAY });
  await second.sim.player('Bob');
  expect(second.read('Bob')).toContain('You have 1 unread note.');
  expect(await second.bob('note 1')).toContain(lines.join('\n'));
  const third = await simulate(dir, { store, time: now + 31 * DAY });
  expect(await third.ann('note list')).toBe('There are no notes on general.');
});

test('a personal note is for its writer and those that it names, and announcements are for staff', async () => {
  const { ann, bob, as, read, world } = await play();
  await as('Cyd')('board personal');
  world.players.get('cyd').role = 'admin';
  expect(await typeAll(ann, 'board personal', 'note write all')).toContain('is to players by name');
  await typeAll(ann, 'bob', 'Secret', 'psst', '.');
  expect(read('Cyd')).toBe('');
  expect(await as('Cyd')('note 1')).toContain('no such note');
  expect(await bob('note')).toContain('psst');
  expect(await typeAll(ann, 'board announce', 'note write')).toBe('Only the staff write on announce.');
});

test('a paste that is too long is neither posted nor run, and a draft outlasts a lost link', async () => {
  const { ann, world } = await play();
  await typeAll(ann, 'note write all', 'Long', ...Array(500).fill('line'));
  expect(await ann('north')).toContain('500 lines');
  expect(await typeAll(ann, 'north', '.')).toContain('kept, and not posted');
  expect(world.players.get('ann').room.key).toBe('y-yard');
  await typeAll(ann, 'note write', '~d', 'the end');
  world.players.get('ann').link.hangUp();
  expect(await ann('note write')).toContain('line\nthe end');
  expect(await ann('.')).toBe('Posted as note 1 on general.');
});

test('one player can have only so many notes on a board', async () => {
  const { ann } = await play();
  for (let count = 0; count < 20; count++) await typeAll(ann, 'note write all', 'Again', 'text', '.');
  expect(await ann('note write')).toContain('You have 20 notes on general');
});

test('LP_ACTIVEONLY leaves out a player who is writing', async () => {
  const { bob, lua } = await play();
  const isFound = () => lua('getmob("bob", nil, LP_ACTIVEONLY) ~= nil');
  await typeAll(bob, 'note write all', 'Busy');
  expect(isFound()).toBe('false');
  await bob('~q');
  expect(isFound()).toBe('true');
});

test("a prog's notes are private too, and give way on a full board", async () => {
  const { ann, bob, errors } = await playProg('postnote("personal", ch.name, "Lesson", ("x"):rep(40000), 2)');
  await typeAll(bob, 'board personal', 'note write cyd', 'Mine', 'text', '.');
  expect(await ann('go')).toBe('INFO: A guard has posted note 2 on personal: Lesson');
  expect(await ann('note')).toContain('kept until 2030-01-09\nFrom: A guard\nTo: Ann');
  for (let count = 0; count < 60; count++) await ann('go');
  expect(await ann('note 2')).toContain('no such note');
  expect(await bob('note list')).toMatch(/unread\):\n +1 .* Bob: Mine$/);
  expect(errors()).toEqual([]);
});
