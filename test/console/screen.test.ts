import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frameOf } from '../../src/builder/console/frame.js';
import { Screen } from '../../src/builder/console/screen.js';
import { attach } from './rig.js';

test.each(['xterm-256color', 'tmux-256color'])(
  'on %s it draws text as it is, quietly, and restores the screen',
  async (term) => {
    const { console: builder, type } = await attach();
    await type('say {bold}x{/bold}');
    builder.output.add('@x208orange');
    vi.stubEnv('TERM', term);
    const noise = vi.spyOn(console, 'error');
    onTestFinished(() => noise.mockRestore());
    const output = Object.assign(new PassThrough(), { columns: 80, rows: 24, isTTY: true });
    const screen = new Screen(output, true);
    screen.draw(frameOf(builder, 80, 24));
    screen.destroy();
    const written = String(output.read());
    expect(written).toContain("'{bold}x{/bold}'");
    expect(written).toContain('38;5;208morange');
    expect(written.split('orange')[1]).toContain('\u001b[?1049l');
    expect(noise).not.toHaveBeenCalled();
  },
);
