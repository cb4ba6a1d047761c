import { expect, it } from 'vitest';
import { capitalise, closeColour, stripColour, toAnsi } from '../../src/text/colour.js';
import { literal } from '../../src/text/literal.js';

it("renders Aardwolf's codes, and lets no colour outlast the text", () => {
  expect(toAnsi('@ra@Gb@x208c@Dd')).toBe('\x1b[0;31ma\x1b[1;32mb\x1b[38;5;208mc\x1b[1;30md\x1b[0m');
  expect(toAnsi('a@@b@-c@qd@x999e\x1b[2J@')).toBe('a@b~cde[2J');
});

it('leaves typed codes as they were typed', () => {
  expect(stripColour(`@R${literal('@R$n@')}@n`)).toBe('@R$n@');
});

it('keeps a stray @ from eating what follows, and capitalises past a code', () => {
  expect(stripColour(`${closeColour('ends in @')}.`)).toBe('ends in .');
  expect(capitalise('@x123@Ra cat')).toBe('@x123@RA cat');
});
