export type Sex = 'male' | 'female' | 'neutral';

/** Someone or something in a message, as one reader sees it. */
export interface Subject {
  name: string;
  sex?: Sex;
}

export interface ActSubjects {
  actor?: Subject;
  target?: Subject;
  item?: Subject;
  otherItem?: Subject;
  /** Goes in as it is: codes in it are not expanded. */
  text?: string;
}

export const PRONOUNS: Record<Sex, { e: string; m: string; s: string }> = {
  male: { e: 'he', m: 'him', s: 'his' },
  female: { e: 'she', m: 'her', s: 'her' },
  neutral: { e: 'it', m: 'it', s: 'its' },
};

/** Expands `$n $e $m $s` (capitals for the target), `$p $P`, `$t` and `$$`. Any other `$` stays. */
export function expandActCodes(template: string, subjects: ActSubjects): string {
  return template.replace(/\$([nNeEmMsSpPt$])/g, (whole, code: string) => {
    if (code === '$') return '$';
    if (code === 't') return subjects.text ?? whole;
    if (code === 'p') return subjects.item?.name ?? 'something';
    if (code === 'P') return subjects.otherItem?.name ?? 'something';
    const lower = code.toLowerCase() as 'n' | 'e' | 'm' | 's';
    const who = code === lower ? subjects.actor : subjects.target;
    return lower === 'n' ? (who?.name ?? 'someone') : PRONOUNS[who?.sex ?? 'neutral'][lower];
  });
}
