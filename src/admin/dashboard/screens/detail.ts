import type { ControlClient } from '../../../protocol/control-client.js';
import type { Detail, Link } from '../../../protocol/views.js';
import { type Binding, movements } from '../bindings.js';
import { clamp, type Line, type Size, sized, unselected } from '../draw/line.js';
import { Sections, sectionTitle, sourceEntries } from '../draw/sections.js';
import { Pane } from './pane.js';
import { Screen, type Target } from './screen.js';

const NARROWEST_SIDE_BY_SIDE = 140;
/** Of the room that the source and the rest both want. */
const SOURCE_SHARE = { across: 0.55, down: 0.45 };

/** All about one thing. Its source, if it has one, scrolls in a pane of its own. */
export class DetailScreen extends Screen {
  #detail: Detail | undefined;
  readonly link: Link | undefined;
  readonly #code = new Pane();
  readonly #rest = new Pane();
  readonly #sections = new Sections();
  #prefersCode = true;
  /** The line that the cursor was last sent to, so that it follows a run which steps. */
  #followed = '';

  /** Given a detail rather than a link to one, it asks the server for nothing. */
  constructor(shown: Link | Detail) {
    super();
    if ('sections' in shown) this.#detail = shown;
    else this.link = shown;
  }

  get title(): string {
    return this.#detail?.title ?? this.link?.id ?? '';
  }

  get isBehind(): boolean {
    return !this.#detail;
  }

  get #source() {
    return this.#detail?.sections.find((section) => section.type === 'source');
  }

  get #focused(): Pane {
    return this.#source && this.#prefersCode ? this.#code : this.#rest;
  }

  /** Zero when the source lies above the rest. */
  get #codeWidth(): number {
    const { width } = this.size;
    return this.#source && width >= NARROWEST_SIDE_BY_SIDE ? Math.round(width * SOURCE_SHARE.across) : 0;
  }

  get targets(): Target[] {
    const { link, actions = [], subject } = this.#focused.entry ?? {};
    const [line, whole] = [
      { link, actions, subject },
      { actions: this.#detail?.actions ?? [], subject: this.title },
    ];
    return this.#focused === this.#code ? [whole, line] : [line, whole];
  }

  get bindings(): Binding[] {
    const toggle = (): void => {
      this.#prefersCode = !this.#prefersCode;
    };
    const move = (lines: number): void => {
      const leavesPane = lines === (this.#prefersCode ? 1 : -1);
      if (!this.#focused.move(lines) && leavesPane && !this.#codeWidth) toggle();
    };
    const help = 'Go between the source and the rest';
    return [
      ...(this.#source ? [{ keys: ['tab', 'h', 'l', 'left', 'right'], label: 'Pane', help, run: toggle }] : []),
      ...movements(move, Math.max(1, this.size.height >> (this.#source && !this.#codeWidth ? 1 : 0))),
    ];
  }

  override resize(size: Size): void {
    super.resize(size);
    this.#fill();
  }

  override setFilter(filter: string): void {
    super.setFilter(filter);
    this.#fill();
  }

  async load(client: ControlClient): Promise<void> {
    if (!this.link) return;
    const detail = await client.request('detail', this.link);
    if (this.isFrozen && this.#detail) return;
    this.#detail = detail;
    this.#fill();
  }

  draw(): Line[] {
    const { width, height } = this.size;
    const [source, left] = [this.#source, this.#codeWidth];
    const drawn = (pane: Pane, size: Size): Line[] => pane.draw(size, pane === this.#focused && !this.failure);
    if (!source) return drawn(this.#rest, this.size);
    const share = Math.max(Math.ceil(height * SOURCE_SHARE.down), height - this.#rest.length);
    const codeSize = { width: left || width, height: (left ? height : clamp(this.#code.length + 1, 1, share)) - 1 };
    const title = sized(unselected(sectionTitle(source, codeSize.width - 2)), codeSize.width);
    const code = [title, ...drawn(this.#code, codeSize)];
    const rest = drawn(this.#rest, { width: width - left, height: left ? height : height - code.length });
    return left ? code.map((line, at) => [...line, ...(rest[at] ?? [])]) : [...code, ...rest];
  }

  #fill(): void {
    const [{ width, height }, source, left] = [this.size, this.#source, this.#codeWidth];
    const others = this.#detail?.sections.filter((section) => section !== source) ?? [];
    const spacer = height > 30 ? [{ line: [] }] : [];
    const entries = others.flatMap((section) => [...this.#sections.entries(section, width - left - 2), ...spacer]);
    this.#rest.fill(entries, this.filter);
    if (!source) return;
    this.#code.fill(sourceEntries(source, (left || width) - 2), this.filter);
    const place = `${source.file}:${source.current}`;
    if (place !== this.#followed) this.#code.goTo(String(source.current));
    this.#followed = place;
  }
}
