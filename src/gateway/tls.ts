import { readFileSync, statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { createSecureContext, type SecureContext, TLSSocket } from 'node:tls';
import type { Log } from './log.js';
import { StartError } from './sockets.js';

/** The paths of two PEM files. */
export interface Credentials {
  cert: string;
  key: string;
}

/** Puts TLS on sockets. It reads its files again when they change, so a renewed certificate needs no restart. */
export class Certificate {
  #context: SecureContext;
  #version: string;

  /** Throws `StartError`. */
  constructor(
    private readonly files: Credentials,
    private readonly log: Log,
  ) {
    this.#version = this.#versionOnDisk();
    this.#context = this.#read();
  }

  /** The socket counts as a connection from now on, so a handshake that stalls is under the limits of any login. */
  secure(socket: Socket): TLSSocket {
    this.#refresh();
    return new TLSSocket(socket, { isServer: true, secureContext: this.#context });
  }

  #versionOnDisk(): string {
    try {
      return `${statSync(this.files.cert).ctimeMs} ${statSync(this.files.key).ctimeMs}`;
    } catch {
      return 'unreadable';
    }
  }

  #read(): SecureContext {
    const { cert, key } = this.files;
    try {
      const pem = { cert: readFileSync(cert), key: readFileSync(key) };
      if (!pem.cert.length || !pem.key.length) throw new Error('one of them is empty');
      return createSecureContext(pem);
    } catch (error) {
      const cause = (error as Error).message;
      throw new StartError(`cannot use ${cert} and ${key} for TLS: ${cause}; check \`tls\` in mudlark.yaml`);
    }
  }

  #refresh(): void {
    const version = this.#versionOnDisk();
    if (version === this.#version) return;
    this.#version = version;
    try {
      this.#context = this.#read();
      this.log('info', 'the TLS certificate was read again');
    } catch (error) {
      this.log('error', `${(error as Error).message} (the old certificate stays in use)`);
    }
  }
}
