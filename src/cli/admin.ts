import { fail } from './exit.js';

export async function admin(_options: { world: string; readonly?: boolean }): Promise<number> {
  return fail('the dashboard is not built yet; `mudlark shell` has its views and actions');
}
