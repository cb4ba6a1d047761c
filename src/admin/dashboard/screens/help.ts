import type { Detail, Section, ViewInfo } from '../../../protocol/views.js';
import type { Binding } from '../bindings.js';

const FILTERS = {
  bell: 'Rows with that in any column of text',
  'owner=harbor-0': 'Rows with that whole word in that column',
  '!bell': 'Rows that do not match',
  '!prog=': 'Rows where that column is not empty',
};

/** The digit that opens a view, for the first ten. */
export const digitOf = (index: number): string => (index < 10 ? String((index + 1) % 10) : '');

const pairs = (title: string, rows: [string, string][]): Section => ({
  type: 'table',
  title,
  columns: [
    { name: 'input', kind: 'text' },
    { name: 'meaning', kind: 'text' },
  ],
  rows: rows.map(([id, meaning]) => ({ cells: { id, input: id, meaning }, actions: [] })),
  total: rows.length,
});

const keysText = (keys: string[]): string => (keys.includes('0') ? '1 to 9, 0' : keys.join(' '));

export function helpOn(title: string, bindings: Binding[], views: ViewInfo[]): Detail {
  const meaning = ({ label, help = label, destructive }: Binding): string =>
    destructive ? `${help} (asks first)` : help;
  return {
    title: 'help',
    actions: [],
    sections: [
      pairs(
        `Keys of ${title}`,
        bindings.map((binding) => [keysText(binding.keys), meaning(binding)]),
      ),
      pairs(
        'Views',
        views.map(({ name, help }, at) => [`${digitOf(at) || ' '} :${name}`, help.split(/(?<=\.) /)[0] ?? '']),
      ),
      pairs('Filters, after / or after the name of a view', Object.entries(FILTERS)),
    ],
  };
}
