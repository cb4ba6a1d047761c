import type { Prog } from '../../scripting/progs.js';
import type { Scripting } from '../../scripting/scripting.js';
import type { World } from '../../world/world.js';
import type { Admin } from './admin.js';
import { Watch } from './watch.js';

/** How often each line of one version of a prog has run, since an admin asked. */
export class LineCounts extends Watch {
  readonly byLine = new Map<number, number>();
  readonly since: number;
  protected readonly stop: () => void;

  constructor(
    world: World,
    admin: Admin,
    { lines }: Scripting,
    readonly prog: Prog,
  ) {
    super(world, admin);
    this.since = world.clock.now();
    for (const { line } of lines.of(prog)) this.byLine.set(line, 0);
    this.stop = lines.listen((_, { file, line }) => {
      const count = file === prog.source.file ? this.byLine.get(line) : undefined;
      if (count !== undefined) this.byLine.set(line, count + 1);
    });
  }
}
