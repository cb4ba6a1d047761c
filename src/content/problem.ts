import { withoutControls } from '../text/literal.js';

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: string;
  suggestion?: string;
  /** The text of the line. */
  source?: string;
}

/** Thrown where one problem ends the reading of a file. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(formatProblem(problem));
  }
}

export function errorAt({ file, line, column }: Place, message: string, suggestion?: string): Problem {
  return { file, line, column, severity: 'error', message, suggestion };
}

export function warningAt(place: Place, message: string, suggestion: string): Problem {
  return { ...errorAt(place, message, suggestion), severity: 'warning' };
}

export const isError = (problem: Problem): boolean => problem.severity === 'error';

export function byPlace(a: Place, b: Place): number {
  return a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column;
}

const EXCERPT_WIDTH = 110;

export function formatProblem({ file, line, column, severity, message, suggestion, source }: Problem): string {
  const heading = withoutControls(
    `${file}:${line}:${column}: ${severity}: ${message}${suggestion ? `; ${suggestion}` : ''}`,
  );
  if (!source?.trim()) return heading;
  const from = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const excerpt = withoutControls(source.slice(from, from + EXCERPT_WIDTH)).trimEnd();
  return `${heading}\n    ${excerpt}\n    ${' '.repeat(Math.max(0, column - 1 - from))}^`;
}
