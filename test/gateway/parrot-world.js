// A world thread that repeats what it is told.
import { parentPort, workerData } from 'node:worker_threads';

const connected = new Set();
const output = (id, text, prompt = '> ') => ({ type: 'output', id, text, prompt, secret: false });

function answer({ type, id, address, text }) {
  if (type === 'log') return [];
  if (type === 'ping') return [{ type: 'pong' }];
  if (type === 'open') {
    connected.add(id);
    return [output(id, `Hello, ${address}.\n`)];
  }
  if (type === 'close') {
    connected.delete(id);
    return [];
  }
  if (type === 'stop') {
    const goodbyes = [...connected].flatMap((each) => [
      output(each, 'Closing time.\n', ''),
      { type: 'close', id: each },
    ]);
    return [...goodbyes, { type: 'stopped', saved: true }];
  }
  while (text === 'hang');
  if (text === 'crash') throw new Error('ex-parrot');
  return text === 'quit' ? [output(id, 'Bye.\n', ''), { type: 'close', id }] : [output(id, `${text}\n`)];
}

parentPort.on('message', (batch) => parentPort.postMessage(batch.flatMap(answer)));
parentPort.postMessage([
  ...workerData.survivors.sessions.map(({ id }) => output(id, 'Again.\n')),
  workerData.worldDir === 'broken' ? { type: 'failed', message: 'no such room' } : { type: 'ready' },
]);
