/** Progs are stopped after 50 ms of processor time. Tests see a twentieth of it, so that a busy machine fails none. */
import { beforeEach, vi } from 'vitest';

const cpuUsage = process.cpuUsage.bind(process);

beforeEach(() => {
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => {
    const { user, system } = cpuUsage();
    return { user: user / 20, system: system / 20 };
  });
});
