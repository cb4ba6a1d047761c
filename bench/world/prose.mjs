// Text with the length and variety of a builder's.
const words = (list) => list.split(' ');
const LOOKS = words('mossy narrow ruined quiet windswept sunken crooked gilded damp ancient smoky hollow pale broad');
const PLACES = words('lane hall cellar bridge garden gallery court stair market chapel wharf orchard tunnel yard');
const THINGS = words('lantern barrel statue banner ladder bench anvil mirror basket kettle ledger candle rope bell');
const FOLK = words('porter tinker pilgrim warden beggar drover scribe hound sailor weaver herald mason fowler clerk');
const DEEDS = ['leans against', 'lies forgotten by', 'casts a shadow over', 'has been dragged to', 'half hides'];
const ENDINGS = [
  'where the rain has worn a groove in the stone',
  'and the air smells faintly of tar and old apples',
  'though nobody seems to have come this way for years',
  'while somewhere overhead a shutter bangs in the wind',
  'beneath a line of letters too faded to be read',
];
const LINE = /(.{1,76})(?: |$)/g;

export const capital = (text) => text[0].toUpperCase() + text.slice(1);

export function proseFrom(random) {
  const some = (nouns) => `${random.pick(LOOKS)} ${random.pick(nouns)}`;
  const sentence = () => `The ${some(THINGS)} ${random.pick(DEEDS)} the ${some(PLACES)}, ${random.pick(ENDINGS)}.`;
  return {
    place: () => `The ${some(PLACES).split(' ').map(capital).join(' ')}`,
    person: () => `the ${some(FOLK)}`,
    thing: () => `the ${some(THINGS)}`,
    /** A sentence is about 110 characters. */
    paragraph: (sentences) => Array.from({ length: sentences }, sentence).join(' ').replace(LINE, '$1\n'),
  };
}
