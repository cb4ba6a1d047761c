/** A key, declared once. What it does, its hint in the footer and its line in the help all come from this. */
export interface Binding {
  /** Characters, or names such as `enter` and `ctrl-d`. The footer shows the first. */
  keys: string[];
  label: string;
  /** Says more than the label, in the help. */
  help?: string;
  /** Left out of the footer. */
  quiet?: boolean;
  destructive?: boolean;
  run(key: string): void;
}

/** Where two want a key, the earlier has it. */
export function withoutClashes(bindings: Binding[]): Binding[] {
  return bindings.filter(({ keys: [key = ''] }, at) => bindings.findIndex(({ keys }) => keys.includes(key)) === at);
}

/** `move` is given a number of lines, which is infinite for either end. */
export function movements(move: (lines: number) => void, page: number): Binding[] {
  const moves: [string[], string, number][] = [
    [['j', 'down'], 'Down', 1],
    [['k', 'up'], 'Up', -1],
    [['pagedown', 'ctrl-f'], 'Down a page', page],
    [['pageup', 'ctrl-b'], 'Up a page', -page],
    [['g', 'home'], 'To the first', Number.NEGATIVE_INFINITY],
    [['G', 'end'], 'To the last', Number.POSITIVE_INFINITY],
  ];
  return moves.map(([keys, label, lines]) => ({ keys, label, quiet: true, run: () => move(lines) }));
}
