import { Document, isCollection, isMap, isNode, isPair, isScalar, isSeq, type Node, Scalar, visit } from 'yaml';

/** Fields whose small mappings read best on one line. */
const INLINE_FIELDS = new Set(['armor', 'stats', 'shop']);
/** The first fields of resets, exits and triggers. */
const FIRST_FIELDS = new Set(['mob', 'object', 'to', 'type']);
const LONGEST_INLINE_LIST = 80;

const keyName = (key: unknown): string => (isScalar(key) ? String(key.value) : '');

function fitsOneLine(node: Node, field: string): boolean {
  if (isSeq(node)) return node.items.every(isScalar) && node.items.join(', ').length <= LONGEST_INLINE_LIST;
  if (!isMap(node)) return false;
  if (INLINE_FIELDS.has(field)) return true;
  const isListEntry = FIRST_FIELDS.has(keyName(node.items[0]?.key));
  return (
    isListEntry &&
    node.items.every(
      ({ key, value }) => keyName(key) === 'flags' || (isScalar(value) && !['desc', 'lua'].includes(keyName(key))),
    )
  );
}

/** Puts a blank line before each section of an area, and between its entries. */
function spaceOut(document: Document): void {
  if (!isMap(document.contents)) return;
  for (const { key, value } of document.contents.items) {
    if (!isCollection(value) || value.flow) continue;
    const entries = isMap(value) ? value.items.map((pair) => pair.key) : value.items;
    for (const node of [key, ...entries.slice(1)]) if (isNode(node)) node.spaceBefore = true;
  }
}

/** Writes `data` as a builder would: text of several lines in blocks, and short lists on one line. */
export function toYaml(data: object): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== 'string' || !node.value.includes('\n')) return;
      node.type = Scalar.BLOCK_LITERAL;
      // With a last line end the block is headed by a plain `|`. The loader trims it again.
      node.value += '\n';
    },
    Collection(_, node, path) {
      const parent = path.at(-1);
      node.flow = fitsOneLine(node, isPair(parent) ? keyName(parent.key) : '');
    },
  });
  spaceOut(document);
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
