// The least that a Node server can spend on the bots: a fixed answer to each line, and no game.
import { createServer } from 'node:net';

const ROOM = ['A Room', ...Array(5).fill('x'.repeat(76)), '[Exits: north south]'].join('\r\n');
const ANSWERS = new Map([
  ['inventory', 'You are carrying nothing.'],
  ['score', 'You are Someone, level 1.'],
]);

const server = createServer({ noDelay: true }, (socket) => {
  socket.on('error', () => {});
  socket.on('data', (chunk) => {
    const line = chunk.toString().trim();
    const answer = line.startsWith('say ') ? `You say '${line.slice(4)}'` : (ANSWERS.get(line) ?? ROOM);
    socket.write(`${answer}\r\n<20/20hp 10/10m 50/50mv> `);
  });
  socket.write('Name: ');
});
server.listen(0, '127.0.0.1', () => console.log(`listening on 127.0.0.1:${server.address().port}`));
process.on('SIGTERM', () => process.exit(0));
