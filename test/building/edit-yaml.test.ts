import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editYaml, readWritten } from '../../src/content/edit/edit-yaml.js';
import { FieldPath } from '../../src/content/edit/field-path.js';
import { areaSchema } from '../../src/content/schema/area.js';
import { outlineOf } from '../../src/content/yaml/outline.js';
import { outlineFor } from '../../src/server/building/area-edit.js';

const outline = outlineOf(areaSchema);

function changing(path, value, key = 'y-1') {
  const field = new FieldPath(outlineFor('room'), path);
  return (area) => ({ ...area, rooms: { ...area.rooms, [key]: field.updated(area.rooms[key], () => value) } });
}
const edit = (text, path, value, key?) => editYaml('y.yaml', text, outline, changing(path, value, key));
const room = (...lines) => `zone: y\nrooms:\n  y-1:\n${lines.map((line) => `    ${line}\n`).join('')}`;

describe('an edit changes only its own lines', () => {
  it.each([
    [['Name:   Old   # why'], 'name', 'New', ['Name: New   # why']],
    [['name: A', 'sector: city'], 'desc', 'B', ['name: A', 'desc: B', 'sector: city']],
    [['desc: x # note', 'name: A'], 'desc', 'a\n b', ['desc: | # note', '  a', '   b', 'name: A']],
    [['desc: > # note', '  old', '# next', 'name: A'], 'desc', 'new', ['desc: new # note', '# next', 'name: A']],
    [['desc: x', '    # deep'], 'desc', 'a\nb', ['desc: "a\\nb"', '    # deep']],
    [['desc:', 'name: A'], 'desc', 'B', ['desc: B', 'name: A']],
    [['name: A', '# about', 'desc: |', '  x', '# end'], 'desc', undefined, ['name: A', '# about', '# end']],
    [['flags: [ DARK, safe ] # f'], 'flags', ['dark', 'lit'], ['flags: [ DARK, lit ] # f']],
    [['flags: dark'], 'flags', ['dark', 'lit'], ['flags: [dark, lit]']],
    [['flags:', '- dark', '# c', '- safe # s'], 'flags', ['safe', 'lit'], ['flags:', '# c', '- safe # s', '- lit']],
    [['exits:', '  North: y-2 # n'], 'exits.north.door', 'gate', ['exits:', '  North: { to: y-2, door: gate } # n']],
    [['exits: {north: y-2}'], 'exits.up', 'y-3', ['exits: {north: y-2, up: y-3}']],
    [['name: A', 'exits:', '  up: y-2'], 'exits.up', undefined, ['name: A']],
    [['mobs: [y-a, y-b]'], 'mobs.2.count', 2, ['mobs: [y-a, { mob: y-b, count: 2 }]']],
    [['name: A'], 'tags.a.b', 'x\ny', ['name: A', 'tags:', '  a.b: "x\\ny"']],
  ])('%j with %s', (before, path, value, after) => {
    expect(edit(room(...before), path, value)).toBe(room(...after));
  });

  it('keeps a byte-order mark, line ends, trailing spaces, indentation and a missing last line end', () => {
    expect(edit('\ufeffzone: y \r\nrooms:  \r\n    y-1:\r\n        name: A  ', 'desc', 'a\nb')).toBe(
      '\ufeffzone: y \r\nrooms:  \r\n    y-1:\r\n        name: A  \r\n        desc: |\r\n            a\r\n            b',
    );
  });
});

describe('what is shared through an anchor changes in the named room alone', () => {
  const shared = (first, second) => `zone: y\nrooms:\n  y-1: ${first}\n  y-2: ${second}\n`;
  const [anchored, merging] = ['&r { name: A, desc: B }', '{ <<: *r, name: C }'];

  it.each([
    [merging, 'y-2', 'desc', 'D', anchored, '{ <<: *r, name: C, desc: D }'],
    [merging, 'y-1', 'name', 'D', '&r { name: D, desc: B }', merging],
    [merging, 'y-1', 'desc', 'D', '&r { name: A, desc: D }', '{ <<: *r, name: C, desc: B }'],
    [merging, 'y-2', 'desc', undefined, anchored, '{ name: C }'],
    ['*r', 'y-1', 'name', 'D', '&r { name: D, desc: B }', '{ name: A, desc: B }'],
    ['*r', 'y-2', 'name', 'D', anchored, '{ name: D, desc: B }'],
  ])('%s, editing %s %s', (second, key, path, value, ...after) => {
    expect(edit(shared(anchored, second), path, value, key)).toBe(shared(after[0], after[1]));
  });

  it('even when the anchor goes', () => {
    expect(edit(shared('{ name: A, desc: &d B }', '{ name: *d }'), 'desc', undefined)).toBe(
      shared('{ name: A }', '{ name: B }'),
    );
  });
});

it('gives back any text, in any layout', () => {
  const layouts = [
    'zone: y\nrooms: { y-1: { name: A, details: [{ keywords: k }] } } # kept\n',
    room('name: &n A', 'desc: |', '  text', '', '# kept', 'details:', '- desc: *n', '  keywords: k', 'clan: *n'),
    room('details: [', '  { keywords: k, desc }, # kept', '  ]', 'name: "two', '  lines"'),
  ];
  const piece = fc.constantFrom(
    'No',
    '1984',
    'null',
    '~',
    ': ',
    ' #',
    '@R',
    '- ',
    '"',
    "'",
    '\\',
    '\n',
    ' ',
    ',',
    '[',
    '}',
    '*',
    '|',
    'é',
    '---',
  );
  const text = fc
    .array(piece, { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join('').replace(/ +$/gm, '').trimEnd())
    .filter(Boolean);
  const path = fc.constantFrom('name', 'desc', 'owner', 'tags.t', 'details.1.desc', 'details.2.desc', 'exits.up.desc');
  const edits = fc.array(fc.tuple(path, fc.option(text, { nil: undefined })), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...layouts), edits, (layout, changes) => {
      let current = layout;
      for (const [field, value] of changes) {
        const wanted = changing(field, value)(readWritten('', current, outline).data);
        current = edit(current, field, value);
        expect(readWritten('', current, outline).data).toEqual(wanted);
      }
      expect(current).toContain('# kept');
    }),
    { seed: 1, numRuns: 200 },
  );
});
