// Preloaded into both threads of a server, to report their heaps when the parent process asks.
import { BroadcastChannel, isMainThread } from 'node:worker_threads';
import { javaScriptBytes, luaBytes } from './heaps.mjs';

const threads = new BroadcastChannel('heap-probe');
if (isMainThread) {
  process.on('message', () => threads.postMessage('heaps'));
  threads.onmessage = ({ data }) => process.send({ ...data, gateway: javaScriptBytes() });
} else {
  const { Engine } = await import('../../dist/server/engine.js');
  const { start } = Engine;
  Engine.start = async (options) => {
    const engine = await start(options);
    threads.onmessage = () => threads.postMessage({ lua: luaBytes(engine), world: javaScriptBytes() });
    return engine;
  };
}
threads.unref();
