import { describe, expect, it } from 'vitest';
import { play, playProg } from '../support/world.js';

describe('sprintf', () => {
  it('fills in every type, flag and width', async () => {
    const { lua } = await play();
    const results = {
      '"%d%% %i %u", 7, -8, 9': '7% -8 9',
      '"%x %X %o", 255, 255, 8': 'ff FF 10',
      '"%u %x %o", -1, -2, -1': '4294967295 fffffffe 37777777777',
      '"%d %x", math.maxinteger, math.mininteger': '9223372036854775807 8000000000000000',
      '"%c%c%c.", "élan", 42, ""': 'é4.',
      '"%+d %+d|% d|% +d|%+u", 3, -3, 3, 3, 3': '+3 -3| 3|+3|3',
      '"%05d|%+05d|%-05d|%05s|%2d", -7, 7, 7, "ab", 1234': '-0007|+0007|7    |   ab|1234',
      '"%0*d|%-*s|%*d", 3, 7, 4, "né", -6, 1': '007|né  |1',
      '"%2$s %1$s %2$c", "gull", "grey"': 'grey gull g',
      '"%2$s %s", "a", "b"': 'b b',
      '"%1$*2$d|%3$0*2$x", 5, 3, 10': '  5|00a',
      '"%d %d %s %s %s", 8 / 2, "12", 8 / 2, 0.1 + 0.2, true': '4 12 4 0.3 true',
      '"%s", "%d", {}, nil, ch': '%d',
      '"%-4s|%3s", "@Rab@n", "@@"': '@Rab@n  |  @@',
    };
    for (const [args, result] of Object.entries(results)) expect(lua(`sprintf(${args})`), args).toBe(result);
  });

  it('quotes a bad format and names the cause', async () => {
    const { lua } = await play();
    const causes = [
      ['%d and %d', '1', '%d needs value 2, which is missing or nil'],
      ['%3$s', '1', '%3$s needs value 3'],
      ['%.2f', '1', 'precision is not supported'],
      ['%ld', '1', 'the length "l"'],
      ['%q', '1', '%q has an unknown type'],
      ['%0$d', '1', '%0$ has an unknown type'],
      ['50%', '1', 'it ends inside the placeholder %'],
      ['%5%', '1', '%% takes no position'],
      ['%d', '1.5', '%d needs a whole number, not 1.5'],
      ['%*d', '"wide", 1', 'the width of %*d needs a whole number, not "wide"'],
      ['%5000s', '1', 'the width of %5000s is past the limit of 4096'],
    ];
    for (const [format, args, cause] of causes)
      expect(lua(`sprintf("${format}", ${args})`)).toContain(`sprintf: bad format "${format}": ${cause}`);
    expect(lua('sprintf("%s", {})')).toBe('sprintf: value 1 must be string, not table');
  });

  it('skips the types that Hercules skips, with one warning that gives the place', async () => {
    const { ann, sim } = await playProg('\nsend(ch, sprintf("A%fB%nC%d", 1.5, 2, 3))');
    expect(await ann('go')).toBe('ABC3');
    expect(sim.log).toContainEqual(
      expect.stringMatching(/^warn: progs\/go.lua:2: the format "A%fB%nC%d" prints nothing for %f, %n/),
    );
  });

  it('keeps what a player typed as text', async () => {
    const { ann } = await playProg('send(ch, sprintf("[%10s] %1$c", ARGS))');
    expect(await ann('go @R$n %d')).toBe('[   @R$n %d] @');
  });
});
