import {
  type Alias,
  type Document,
  isAlias,
  isNode,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml';
import { errorAt, type Place, type Problem } from '../problem.js';
import { withoutTrailingSpaces } from '../text-file.js';

const MOST_SYNTAX_ERRORS = 20;
const QUOTE_IT = 'put the text in quotes';

const SYNTAX_HELP: Partial<Record<YAMLError['code'], [message: string, suggestion: string]>> = {
  TAB_AS_INDENT: ['a tab is used as indentation', 'indent with spaces'],
  BLOCK_AS_IMPLICIT_KEY: ['a colon here starts a field where none can be', `check the indentation, or ${QUOTE_IT}`],
  BAD_SCALAR_START: ['text cannot start with this character', QUOTE_IT],
  MULTIPLE_DOCS: ['a file holds one document', 'remove the --- line, or move what follows it to its own file'],
};

/** What comes along with text from a web page, and explains any mistake on its line. */
const PASTED: [RegExp, string][] = [
  [/^[ -]*(\w[\w-]*:)?\u00a0/, 'this line has a no-break space where YAML needs an ordinary one'],
  [/^```/, 'this line is a Markdown fence; remove it'],
];

/** A parsed YAML file that knows where its nodes are, and collects its problems. */
export class YamlFile {
  readonly problems: Problem[] = [];
  readonly document: Document;
  readonly #lines = new LineCounter();
  readonly #text: string;
  #anchored: Map<Alias, Node | undefined> | undefined;

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.#text = withoutTrailingSpaces(text);
    // The library's check for duplicate keys is quadratic; the shaper does its own.
    this.document = parseDocument(this.#text, { lineCounter: this.#lines, uniqueKeys: false, prettyErrors: false });
    const { errors } = this.document;
    const tabs = errors.filter((error) => error.code === 'TAB_AS_INDENT');
    const reportedLines = new Set<number>();
    for (const error of (tabs.length ? tabs : errors).slice(0, MOST_SYNTAX_ERRORS)) {
      const { line } = this.place(error.pos[0]);
      if (reportedLines.has(line)) continue;
      reportedLines.add(line);
      const [message, suggestion] = SYNTAX_HELP[error.code] ?? [
        `this is not valid YAML: ${error.message}`,
        'check the indentation, brackets and quotes here and on the line above',
      ];
      this.report(error.pos[0], message, suggestion);
    }
  }

  place(offset: number): Place {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.file, line: Math.max(line, 1), column: Math.max(col, 1) };
  }

  lineText(line: number): string {
    return this.#text.slice(this.#lines.lineStarts[line - 1] ?? 0, this.#lines.lineStarts[line]).trimEnd();
  }

  /** A node as it is written, with any quotes. */
  textOf(node: unknown): string {
    return isNode(node) && node.range ? this.#text.slice(node.range[0], node.range[1]) : '';
  }

  report(offset: number, message: string, suggestion?: string): void {
    const place = this.place(offset);
    const source = this.lineText(place.line);
    const cause = PASTED.find(([pattern]) => pattern.test(source))?.[1];
    this.problems.push({ ...errorAt(place, message, cause ?? suggestion), source });
  }

  /** All aliases are matched in one pass, since the library would walk the document for each. */
  resolve(alias: Alias): Node | undefined {
    if (!this.#anchored) {
      const anchors = new Map<string, Node>();
      const anchored = new Map<Alias, Node | undefined>();
      visit(this.document, (_, node) => {
        if (isAlias(node)) anchored.set(node, anchors.get(node.source));
        else if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
      });
      this.#anchored = anchored;
    }
    return this.#anchored.get(alias);
  }
}

export const offsetOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);
