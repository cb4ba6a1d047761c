import type { Answer } from '../../../protocol/control.js';
import type { Detail, Field, Section } from '../../../protocol/views.js';

function sectionOf(title: string, answer: Exclude<Answer, { type: 'detail' }>): Section {
  if (answer.type === 'listing') {
    const rows = answer.rows.map((cells) => ({ cells, actions: [] }));
    return { ...answer, type: 'table', title, rows, total: rows.length };
  }
  const fields = answer.text.split('\n').map((value): Field => ({ name: '', kind: 'text', value }));
  return { type: 'fields', title, fields };
}

/** For an answer too long for the status line. */
export const answerDetail = (line: string, answer: Answer): Detail =>
  answer.type === 'detail' ? answer.detail : { title: 'answer', actions: [], sections: [sectionOf(line, answer)] };
