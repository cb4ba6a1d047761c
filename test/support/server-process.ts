import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { controlSocketPath } from '../../src/protocol/control-path.js';
import { TelnetClient } from './telnet-client.js';
import { Transcript } from './transcript.js';

// All that these helpers make ends with the test that asked for it, so call them in a test or `beforeEach`.

const BIN = fileURLToPath(new URL('../../bin/mudlark.js', import.meta.url));
const LISTENING = /^listening on \S+:(\d+)\n/m;

export function tempDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'mudlark-test-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

class CliProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** The exit code, or null if a signal ended the process. */
  readonly exited: Promise<number | null>;
  stdout = '';
  stderr = '';
  readonly #transcript = new Transcript();

  constructor(args: string[], cwd?: string, bin = BIN) {
    this.child = spawn(process.execPath, [bin, ...args], { cwd });
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name].setEncoding('utf8').on('data', (text: string) => {
        this[name] += text;
        this.#transcript.append(text);
      });
    }
    this.child.on('close', () => this.#transcript.end());
    this.exited = new Promise((resolve) => this.child.on('close', resolve));
    onTestFinished(async () => void (await this.kill('SIGKILL')));
  }

  /** Both streams so far. */
  get output(): string {
    return this.#transcript.text;
  }

  /** Consumes and gives the output up to the end of the first match. */
  until(expected: string | RegExp): Promise<string> {
    return this.#transcript.until(expected);
  }

  kill(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

export class ServerProcess extends CliProcess {
  get port(): number {
    return Number(LISTENING.exec(this.stdout)?.[1]);
  }

  connect(): Promise<TelnetClient> {
    return TelnetClient.connect(this.port);
  }
}

/** Runs the built server on a free port, and resolves once players can log in. */
export async function startServer(worldDir: string, bin = BIN): Promise<ServerProcess> {
  const server = new ServerProcess(
    ['serve', '--world', worldDir, '--host', '127.0.0.1', '--port', '0'],
    undefined,
    bin,
  );
  await server.until(LISTENING);
  const socketFile = controlSocketPath(worldDir);
  onTestFinished(() => rmSync(socketFile, { force: true }));
  return server;
}

export async function runCli(args: string[], { cwd }: { cwd?: string } = {}) {
  const run = new CliProcess(args, cwd);
  const code = await run.exited;
  return { code, stdout: run.stdout, stderr: run.stderr };
}
