// The generated world as ROM 2.4 area files, for the importer to read.
import { generateZones, writeFiles, ZONE_ROOMS } from './generate.mjs';

const DOORS = ['north', 'east', 'south', 'west'];
const MOBPROGS = {
  greet: 'if level $n < 10\n  mob echoat $n Hi $n! Welcome.\nendif\n',
  random: 'if rand 33\n  say Fine weather.\nelse\n  emote looks about.\nendif\n',
};

function vnum(key) {
  const [zone, number] = key.slice(1).split('-').map(Number);
  return (zone + 1) * ZONE_ROOMS + number;
}

const keywordsOf = (name) => name.replace('the ', '');

function mobText({ name, long, desc, level, flags, triggers = [] }, firstVnum) {
  const progs = triggers.map(({ type, phrase = 100 }, n) => `M ${type} ${firstVnum + n} ${phrase}~\n`);
  return `${keywordsOf(name)}~\n${name}~\n${long}\n~\n${desc}~\nhuman~
${flags ? 'AG' : 'AB'} 0 0 0\n${level} 0 ${level}d8+10 1d1+99 1d6+1 punch\n5 5 5 8\n0 0 0 0
stand stand either 10\n0 0 medium 0\n${progs.join('')}`;
}

function objectText({ name, long, desc, value }) {
  const keywords = keywordsOf(name);
  return `${keywords}~\n${name}~\n${long}~\nwood~\ntreasure 0 A\n0 0 0 0 0\n0 10 ${value} P\nE\n${keywords}~\n${desc}~\n`;
}

function roomText({ name, desc, sector, exits }) {
  const doors = Object.entries(exits).map(([way, to]) => `D${DOORS.indexOf(way)}\n~\n~\n0 -1 ${vnum(to)}\n`);
  return `${name}~\n${desc}~\n0 0 ${sector === 'city' ? 1 : 0}\n${doors.join('')}S\n`;
}

function areaText({ zone, name, rooms, mobs, objects }) {
  const first = vnum(`${zone}-0`);
  const section = (title, records, write) => {
    const entries = Object.entries(records).map(([key, record]) => `#${vnum(key)}\n${write(record, first)}`);
    return `#${title}\n${entries.join('')}#0\n`;
  };
  const resets = Object.entries(rooms).flatMap(([key, room]) => [
    ...(room.mobs ?? []).map((mob) => `M 0 ${vnum(mob)} 1 ${vnum(key)} 1\n`),
    ...(room.objects ?? []).map((object) => `O 0 ${vnum(object)} 0 ${vnum(key)}\n`),
  ]);
  return [
    `#AREA\n${zone}.are~\n${name}~\n{ 1 20} Bench   ${name}~\n${first} ${first + ZONE_ROOMS - 1}\n`,
    section('MOBILES', mobs, mobText),
    section('OBJECTS', objects, objectText),
    section('ROOMS', rooms, roomText),
    `#RESETS\n${resets.join('')}S\n`,
    section('MOBPROGS', { [`${zone}-0`]: MOBPROGS.greet, [`${zone}-1`]: MOBPROGS.random }, (code) => `${code}~\n`),
    '#$\n',
  ].join('\n');
}

export function writeRomAreas(dir, rooms) {
  for (const area of generateZones(rooms)) writeFiles(dir, { [`${area.zone}.are`]: areaText(area) });
  return dir;
}
