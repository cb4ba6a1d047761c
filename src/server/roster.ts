import pLimit from 'p-limit';
import { actToRoom } from '../game/messages.js';
import { type Document, FORMAT, pathOf, UnreadableDocument } from '../storage/records.js';
import { restoreAccount, restorePlayer } from '../storage/restore.js';
import type { Saves } from '../storage/saves.js';
import type { Account } from '../world/account.js';
import type { Player } from '../world/player.js';
import type { World } from '../world/world.js';

const RESERVED_NAMES = new Set(['all', 'self', 'myself', 'someone', 'something', 'screenreader', 'you', 'the']);

export type Rights = Pick<Player, 'role' | 'zones'>;

/** The name as it is shown, or why it cannot be one. */
export function readName(typed: string): { name: string; refusal?: undefined } | { name?: undefined; refusal: string } {
  const name = typed.trim().toLowerCase();
  if (!/^[a-z]{3,12}$/.test(name)) return { refusal: 'A name is 3 to 12 letters, from A to Z.' };
  if (RESERVED_NAMES.has(name)) return { refusal: 'That word cannot be a name.' };
  return { name: name.charAt(0).toUpperCase() + name.slice(1) };
}

/** Brings characters and their accounts from the saves into the world, and back. */
export class Roster {
  readonly #accounts = new Map<string, Account>();
  /** Two logins that overlapped could each load a copy of one character, so they take turns. */
  readonly #inTurn = pLimit(1);

  constructor(
    private readonly world: World,
    private readonly saves: Saves,
  ) {}

  async #accountDocument(name: string): Promise<Document<'account'>> {
    const document = await this.saves.documents.read('account', name);
    if (!document) throw new UnreadableDocument(pathOf('account', name), 'is missing');
    return document;
  }

  /** Absent if there is no such character. Throws `UnreadableDocument`. */
  async passwordHashOf(name: string): Promise<string | undefined> {
    const account =
      this.world.players.get(name.toLowerCase())?.account.name ??
      (await this.saves.documents.read('character', name))?.account;
    if (account === undefined) return undefined;
    return (this.#accounts.get(account.toLowerCase()) ?? (await this.#accountDocument(account))).passwordHash;
  }

  /** Makes a character, on an account that is in use or on a new one with this hash. False if the name is taken. */
  create(name: string, account: Account | { passwordHash: string }): Promise<boolean> {
    return this.#inTurn(async () => {
      const { documents } = this.saves;
      if ((await documents.read('character', name)) || (await documents.read('account', name))) return false;
      if ('characters' in account) {
        if (!account.ingame) return false;
        account.characters.push(name);
        account.changed();
      } else
        documents.stage('account', name, {
          format: FORMAT,
          name,
          passwordHash: account.passwordHash,
          characters: [name],
        });
      documents.stage('character', name, { format: FORMAT, name, account: 'name' in account ? account.name : name });
      return true;
    });
  }

  /** Calls `welcome` with the character, in the same turn that puts it in the world if it was not there. */
  enter(name: string, welcome: (player: Player, wasInGame: boolean) => void): Promise<void> {
    return this.#inTurn(async () => {
      const present = this.world.players.get(name.toLowerCase());
      if (present) return welcome(present, true);
      const document = await this.saves.documents.read('character', name);
      if (!document) throw new UnreadableDocument(pathOf('character', name), 'is missing');
      const key = document.account.toLowerCase();
      const account = this.#accounts.get(key) ?? restoreAccount(this.world, await this.#accountDocument(key));
      this.#accounts.set(key, account);
      welcome(restorePlayer(account, document), false);
    });
  }

  /** Works on a character that is online or not. Absent if there is none. The change goes into the next commit. */
  changeRights(
    name: string,
    change: (rights: Rights) => Rights,
  ): Promise<{ before: Rights; after: Rights } | undefined> {
    return this.#inTurn(async () => {
      const { documents } = this.saves;
      const holder = this.world.players.get(name.toLowerCase()) ?? (await documents.read('character', name));
      if (!holder) return undefined;
      const before: Rights = { role: holder.role ?? 'player', zones: holder.zones ?? [] };
      const after = change(before);
      Object.assign(holder, after);
      if ('format' in holder) documents.stage('character', name, holder);
      else holder.changed();
      return { before, after };
    });
  }

  /** Takes a player out of the world. Their last state goes into the next commit. */
  leave(player: Player): void {
    if (!player.ingame) return;
    this.world.events.emit('logout', player);
    const { account, room } = player;
    this.saves.capture(player);
    player.extract();
    if (!account.characters.some((name) => this.world.players.has(name.toLowerCase()))) {
      if (this.world.unsaved.has(account)) this.saves.capture(account);
      this.#accounts.delete(account.key);
      account.extract();
    }
    actToRoom(room, `${player.name} has left the game.`, {});
  }
}
