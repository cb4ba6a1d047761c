import { ControlError } from '../../protocol/control.js';
import type { Account } from '../../world/account.js';
import type { Engine } from '../engine.js';
import { isLongEnough, TOO_SHORT } from '../login.js';
import { hashPassword } from '../passwords.js';
import { controlCommand, done, rest } from './declare.js';
import { character, noSuchCharacter } from './rights.js';
import { commit } from './server-commands.js';

function accountInUse({ world }: Engine, name: string): Account | undefined {
  return [...world.players.values()].find(({ account }) => account.key === name.toLowerCase())?.account;
}

async function store(engine: Engine, accountName: string, passwordHash: string): Promise<void> {
  const { documents } = engine.saves;
  const document = accountInUse(engine, accountName) ? undefined : await documents.read('account', accountName);
  const account = accountInUse(engine, accountName);
  if (account) {
    account.passwordHash = passwordHash;
    account.changed();
  } else if (document) documents.stage('account', accountName, { ...document, passwordHash });
  else throw new ControlError('failed', `the account ${accountName} is missing from the saves`);
  await commit(engine, 'the password is changed');
}

export const passwd = controlCommand({
  name: 'passwd',
  help: "Sets the password of a character's account.",
  destructive: true,
  args: [
    character,
    rest({
      name: 'PASSWORD',
      help: 'Leave it out to be asked, with your typing hidden. It is never logged.',
      secret: 'New password: ',
      read(typed) {
        const password = /^(['"])(.*)\1$/.exec(typed)?.[2] ?? typed;
        if (!isLongEnough(password)) throw new ControlError('usage', TOO_SHORT);
        return password;
      },
    }),
  ],
  async run({ engine }, name, password) {
    const { world, saves } = engine;
    const accountName =
      world.players.get(name.toLowerCase())?.account.name ?? (await saves.documents.read('character', name))?.account;
    if (accountName === undefined) throw noSuchCharacter(name);
    const hash = await hashPassword(password, world.settings.passwordCost);
    // A login that was reading the account meanwhile has brought the old password back in.
    do await store(engine, accountName, hash);
    while ((accountInUse(engine, accountName)?.passwordHash ?? hash) !== hash);
    return done(`${name}'s password is changed.`, { name });
  },
});
