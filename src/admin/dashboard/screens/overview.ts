import type { ControlClient } from '../../../protocol/control-client.js';
import type { Section, ViewInfo, ViewRow } from '../../../protocol/views.js';
import { type Binding, movements } from '../bindings.js';
import { charts } from '../draw/charts.js';
import { clamp, type Line, unselected } from '../draw/line.js';
import { Sections } from '../draw/sections.js';
import { Pane } from './pane.js';
import { Screen, type Target } from './screen.js';

/** Views whose first rows go under the charts, as far as there is room. */
const DIGESTS = { errors: 'Latest errors', progs: 'Costliest progs' };
const CHARTS_SHARE = 0.6;
const MOST_DIGEST_ROWS = 40;
/** A section's title and its heading. */
const HEADING_LINES = 2;

export class OverviewScreen extends Screen {
  readonly title: string;
  #measures: ViewRow[] | undefined;
  #digests: Extract<Section, { type: 'table' }>[] = [];
  readonly #pane = new Pane();
  readonly #sections = new Sections();

  /** `vitals` gives the rows of the view, which are fetched for the top line anyway. */
  constructor(
    private readonly view: ViewInfo,
    private readonly views: ViewInfo[],
    private readonly vitals: () => ViewRow[],
  ) {
    super();
    this.title = view.name;
  }

  get isBehind(): boolean {
    return !this.#measures;
  }

  get targets(): Target[] {
    return [{ link: this.#pane.entry?.link, actions: this.view.actions }];
  }

  get bindings(): Binding[] {
    return movements((lines) => this.#pane.move(lines), this.size.height);
  }

  async load(client: ControlClient): Promise<void> {
    if (this.isFrozen && this.#measures) return;
    const limit = clamp(this.size.height >> 1, 1, MOST_DIGEST_ROWS);
    const digests = [];
    for (const [view, title] of Object.entries(DIGESTS)) {
      const { rows } = await client.request('page', { view, limit });
      const columns = this.views.find(({ name }) => name === view)?.columns ?? [];
      if (rows.length) digests.push({ type: 'table' as const, title, columns, rows, total: 0 });
    }
    [this.#measures, this.#digests] = [this.vitals(), digests];
  }

  draw(): Line[] {
    if (!this.#measures) return [];
    const { width, height } = this.size;
    const wanted = this.filter.toLowerCase();
    const measures = this.#measures.filter(({ cells }) => String(cells.measure).toLowerCase().includes(wanted));
    const top = charts(measures, { width: width - 2, height: Math.ceil(height * CHARTS_SHARE) }).map(unselected);
    if (height > 30) top.push([]);
    let room = height - top.length;
    const entries = this.#digests.flatMap((digest, at) => {
      const count = Math.max(1, Math.floor(room / (this.#digests.length - at)) - HEADING_LINES);
      if (room < count + HEADING_LINES) return [];
      const shown = this.#sections.entries({ ...digest, rows: digest.rows.slice(0, count) }, width - 2);
      room -= shown.length;
      return shown;
    });
    this.#pane.fill(entries, this.filter);
    return [...top, ...this.#pane.draw({ width, height: height - top.length }, true)];
  }
}
