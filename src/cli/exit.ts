export const EXIT = { done: 0, failed: 1, wrongCall: 2 } as const;

/** Says what went wrong, and gives the exit code for it. */
export function fail(message: string): number {
  process.stderr.write(`error: ${message}\n`);
  return EXIT.failed;
}
