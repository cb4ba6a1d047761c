import { FieldPath } from '../../content/edit/field-path.js';
import type { Fields } from '../../content/edit/render.js';
import { Refusal } from '../../world/refusal.js';
import { TRIGGER_TYPES } from '../../world/trigger-types.js';
import { AreaEdit, outlineFor } from './area-edit.js';
import { buildingCommand } from './builder.js';
import { takeDefinition } from './subjects.js';
import { readValue } from './typed-value.js';

const WHAT = 'room [KEY]|zone [KEY]|mob WHICH|obj WHICH';
/** A phrase that holds the word `prog` or `lua` needs its quotes. */
const TRIGGER = /^(\S+)\s+(?:(['"])(.*?)\2\s+|(.*?)\s+)??(prog|lua)(?:\s+(.*))?$/i;

const isTriggerType = (word: string): boolean =>
  TRIGGER_TYPES.some((type) => type.toLowerCase() === word.toLowerCase());

export const ATTACHING_COMMANDS = [
  buildingCommand({
    name: 'attach',
    usage: `${WHAT} TYPE [PHRASE] prog ID|lua [CODE]`,
    help: 'Adds a trigger that runs a prog or some Lua. Without the code it asks for several lines.',
    run(builder, line) {
      const [subject, rest] = takeDefinition(builder, line, isTriggerType);
      const [, type, , quoted, bare, runs = '', body] = TRIGGER.exec(rest) ?? [];
      const field = runs.toLowerCase();
      if (!type || (field === 'prog' && !body)) throw builder.misuse();
      builder.requireZone(builder.zoneOf(subject.kind, subject.key));
      const { outline } = new FieldPath(outlineFor(subject.kind), 'triggers.1');
      const read = (fields: Fields): Fields => readValue(JSON.stringify(fields), outline) as Fields;
      const when = read({ type, phrase: quoted ?? bare });
      const attach = (code: string): void =>
        new AreaEdit(builder)
          .update(subject, 'triggers', (old = []) => [...(old as Fields[]), { ...when, ...read({ [field]: code }) }])
          .save(`Attached the ${when.type} trigger to ${subject.kind} ${subject.key}`);
      if (body) attach(body);
      else builder.compose(attach);
    },
  }),
  buildingCommand({
    name: 'detach',
    usage: `${WHAT} NUMBER`,
    help: 'Removes a trigger, by the number that `triggers` gives it.',
    run(builder, line) {
      const [subject, number] = takeDefinition(builder, line, (word) => line.endsWith(word));
      if (!/^[1-9]\d*$/.test(number)) throw builder.misuse();
      const listed = subject.def?.triggers[Number(number) - 1];
      if (!listed) throw new Refusal(`The ${subject.kind} ${subject.key} has no trigger ${number}.`);
      new AreaEdit(builder)
        .update(subject, `triggers.${number}`, (old) => {
          const { type, phrase } = (old ?? {}) as Fields;
          if (type !== listed.type || phrase !== listed.phrase)
            throw new Refusal('Its triggers have changed in the file; list them again.');
          return undefined;
        })
        .save(`Detached the ${listed.type} trigger from ${subject.kind} ${subject.key}`);
    },
  }),
];
