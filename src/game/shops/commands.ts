import { capitalise, closeColour, stripColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import type { Mob } from '../../world/mob.js';
import { coins } from '../actions/gold.js';
import type { Command } from '../commands/command.js';
import { forEachItem, NOT_CARRIED } from '../commands/objects.js';
import { act, refuse } from '../messages.js';
import { meansAll, select, selectItems } from '../targets.js';
import { bidFor, type Offer, offersOf } from './offers.js';
import { calledKeeper, type Side } from './scripted.js';
import { type Shop, shopOf, shopsIn, whyShut } from './shop.js';
import { appraise, buy, sell } from './trade.js';

const group = 'Shopping';

/** One that a prog has called up for this customer comes first. */
function shopsFor(ch: Character, side: Side): Shop[] {
  const called = calledKeeper(ch, side);
  const here = shopsIn(ch.room).filter(({ keeper }) => !keeper || (keeper !== ch && keeper !== called));
  return called ? [shopOf(called), ...here] : here;
}

/** The shops that are trading. If there are none, the customer is told why. */
function openShops(ch: Character, side: Side = 'buy', shops = shopsFor(ch, side)): Shop[] {
  const open = shops.filter((shop) => !whyShut(shop));
  const [first] = shops;
  if (!open.length) refuse(ch, (first && whyShut(first)) ?? 'There is no shop here.', { target: first?.keeper });
  return open;
}

/** Any word that the list shows will do. */
function matching(offers: Offer[], phrase: string): Offer[] {
  const named = offers.map((offer) => ({ offer, keywords: `${offer.keywords} ${stripColour(offer.name)}` }));
  return select(named, phrase).map(({ offer }) => offer);
}

const NOTES = { stock: '', used: ' (used)', pet: ' (pet)', spell: ' (spell)' };

function priceList({ keeper }: Shop, offers: Offer[]): string {
  const seller = keeper ? capitalise(closeColour(keeper.name)) : 'This shop';
  const rows = offers.map(
    ({ level, price, name, goods }) =>
      `  ${String(level || '').padStart(5)} ${String(price).padStart(7)}  ${closeColour(name)}${NOTES[goods.kind]}`,
  );
  return rows.length ? [`${seller} sells:`, '  Level   Price', ...rows].join('\n') : `${seller} has nothing to sell.`;
}

export function showShop(ch: Character, keeper: Mob, only: Side | undefined): void {
  for (const shop of openShops(ch, only, [shopOf(keeper)])) {
    if (only !== 'sell') ch.send(priceList(shop, offersOf(shop)));
    ch.send(`You can ${only ? `\`${only}\`` : '`buy` and `sell`'} until you leave.`);
  }
}

function list(ch: Character, rest: string): void {
  for (const shop of openShops(ch)) {
    const offers = rest ? matching(offersOf(shop), `all.${rest}`) : offersOf(shop);
    ch.send(rest && !offers.length ? 'There is nothing like that for sale.' : priceList(shop, offers));
  }
}

function buyAmong(ch: Character, offers: Offer[], rest: string): void {
  const [, count = '1', phrase = ''] = /^(?:(-?\d+)(?:\s*\*\s*|\s+))?(.*)$/s.exec(rest) ?? [];
  const [offer] = meansAll(phrase) ? [] : matching(offers, phrase);
  if (offer) buy(ch, offer, Number(count));
  else ch.send(rest ? 'That is not for sale; `list` shows what is.' : 'Buy what?');
}

function buyCommand(ch: Character, rest: string): void {
  const shops = openShops(ch);
  if (shops.length) buyAmong(ch, shops.flatMap(offersOf), rest);
}

function heal(ch: Character, rest: string): void {
  const spellsOf = (shop: Shop): Offer[] => offersOf(shop).filter(({ goods }) => goods.kind === 'spell');
  if (!shopsFor(ch, 'buy').some((shop) => spellsOf(shop).length)) return void ch.send('There is no healer here.');
  const healer = openShops(ch).find((shop) => spellsOf(shop).length);
  if (healer && rest) buyAmong(ch, spellsOf(healer), rest);
  else if (healer) ch.send(priceList(healer, spellsOf(healer)));
}

/** A command body that takes each named object to the shop that would pay most for it. */
const withBestBidder =
  (question: string, action: (ch: Character, shop: Shop, item: Item) => unknown) =>
  (ch: Character, rest: string): void => {
    const shops = openShops(ch, 'sell');
    if (!shops.length) return;
    const named = selectItems(ch, ch.inventory, rest);
    const items = meansAll(rest) ? named.filter((item) => shops.some((shop) => bidFor(shop, item))) : named;
    const ifNone = named.length ? 'You have nothing that is wanted here.' : rest ? NOT_CARRIED : question;
    forEachItem(
      ch,
      items,
      ifNone,
      (item) => {
        const present = shopsFor(ch, 'sell').filter((shop) => shop.keeper && !whyShut(shop));
        const [best] = present.sort((a, b) => bidFor(b, item) - bidFor(a, item));
        if (best) action(ch, best, item);
        else refuse(ch, 'Nobody here will buy $p.', { item });
      },
      rest,
    );
  };

function value(ch: Character, shop: Shop, item: Item): void {
  const bid = appraise(ch, shop, item);
  if (bid) act({ actor: ch, target: shop.keeper, item, text: coins(bid) }, '$N would pay $t for $p.');
}

export const SHOPPING: Command[] = [
  { name: 'list', shortest: 'li', usage: '[WORD]', group, help: 'Shows what is for sale here.', run: list },
  {
    name: 'buy',
    shortest: 'bu',
    usage: '[COUNT] THING',
    group,
    help: "Buys an object, a pet or a healer's spell.",
    run: buyCommand,
  },
  {
    name: 'sell',
    shortest: 'sel',
    usage: 'OBJECT',
    group,
    help: 'Sells something that you carry.',
    run: withBestBidder('Sell what?', sell),
  },
  {
    name: 'value',
    shortest: 'val',
    usage: 'OBJECT',
    group,
    help: 'Asks what a shop would pay for something.',
    run: withBestBidder('Value what?', value),
  },
  { name: 'heal', usage: '[SPELL]', group, help: "Lists a healer's spells, or buys one.", run: heal },
];
