import type { Measure, OriginBasis } from '../../../actuarial/book/rows.ts';
import { phraseOf } from './words.ts';

// What titles, captions and the names of sheets say of the figures under them.

/** The first answer that any of the texts gives. They come nearest first. */
export function firstClue<Clue>(
  texts: readonly (string | undefined)[],
  clueIn: (text: string) => Clue | undefined,
): Clue | undefined {
  for (const text of texts) {
    const clue = text ? clueIn(text) : undefined;
    if (clue !== undefined) return clue;
  }
  return undefined;
}

/** What figures are net of, or include, is not what they are. */
const QUALIFICATION =
  /\b(net of|gross of|excl\w*|incl\w*|before|after|without|limited to|capped at)\b.*/;
/** "Reported" and "report year" share a word, and so do "paid" and "payment year". */
const AXIS = /\b(report|paid) (year|quarter|month|period|date|lag)\b/g;
const NOT_KEPT =
  /\b(average|severity|frequency|per|ibnr|fitted|residuals?|difference|open|on closed)\b|^(projected|expected|ultimate|completed)\b/;

/** OTHER is a triangle that a book does not keep, such as one of averages. */
export function measureIn(text: string): Measure | 'OTHER' | undefined {
  const withoutNouns = text.replace(/\breports?\b/gi, '');
  const phrase = phraseOf(withoutNouns).replace(QUALIFICATION, '').replace(AXIS, '');
  const has = (pattern: RegExp): boolean => pattern.test(phrase);
  const [paid, reported] = [has(/\bpaid\b/), has(/\b(report|incurred)\b/)];

  if (has(NOT_KEPT) || /\bincl\w*\.? (bulk|ibnr)/i.test(text)) return 'OTHER';
  if (
    has(/\bcount\b|\bnumber (of )?(\w+ )?claim\b|\bclaim numbers\b|\bclosed\b/) &&
    !has(/\b(loss|amount)\b/)
  ) {
    if (/without|\bno pay/i.test(text)) return 'OTHER';
    if (paid) return 'PAID_COUNT';
    return has(/\bclosed\b/) ? 'CLOSED_COUNT' : 'REPORTED_COUNT';
  }
  if (has(/\b(recovery|salvage|subrogation)\b/)) return reported ? 'OTHER' : 'RECOVERIES';
  if (has(/\b(alae|lae|expense)\b/) && !has(/\b(loss|claim|indemnity)\b/))
    return reported || has(/\b(case|reserve)\b/) ? 'OTHER' : 'PAID_ALAE';
  const addsReserves = has(/\b(case|outstanding)\b/) && /\+|plus/i.test(text);
  if (paid && reported && !addsReserves) return undefined;
  if (reported || (paid && has(/\b(case|outstanding)\b/))) return 'REPORTED_LOSS';
  if (paid) return 'PAID_LOSS';
  if (has(/^case$|\bcase reserve\b|\boutstanding\b/)) return 'CASE_RESERVE';
  if (has(/\b(ultimate|earned|exposure)\b/)) return 'OTHER';
  return has(/\bwritten premium\b/) ? 'WRITTEN_PREMIUM' : undefined;
}

/** "Reported claims" is money in some textbooks and a count in most offices. */
export function couldBeCounts(text: string): boolean {
  const phrase = phraseOf(text);
  return (
    /\breport\b/.test(phrase) && !/\b(loss|amount|incurred)\b/.test(phrase) && !/\p{Sc}/u.test(text)
  );
}

export function basisIn(text: string): OriginBasis | undefined {
  const length = '(year|quarter|month|half|period|date|basis)';
  const names = [
    ['ACCIDENT', 'accident|loss|occurrence'],
    ['POLICY', 'policy|underwriting'],
    ['REPORT', 'report'],
  ] as const;
  const phrase = phraseOf(text).replace(/\breport date\b/, '');
  return names.find(([, name]) => new RegExp(`\\b(${name}) ${length}\\b`).test(phrase))?.[0];
}

export function incrementalIn(text: string): boolean | undefined {
  const phrase = phraseOf(text);
  if (/\b(non|not) cumulative\b/.test(phrase)) return true;
  const [incremental, cumulative] = [/\bincremental\b/.test(phrase), /\bcumulative\b/.test(phrase)];
  return incremental === cumulative ? undefined : incremental;
}

export function premiumBasisIn(text: string): 'EARNED' | 'WRITTEN' | undefined {
  const phrase = phraseOf(text);
  const [earned, written] = [/\bearned\b/.test(phrase), /\bwritten\b/.test(phrase)];
  if (earned === written) return undefined;
  return earned ? 'EARNED' : 'WRITTEN';
}

export function namesRatios(text: string): boolean {
  return /\b(factor|ratio|ldfs?|cdfs?|ata|link|age to age|percent|pattern)\b/.test(phraseOf(text));
}

/** 1,000 for "$000" or "in thousands". */
export function moneyUnitIn(text: string): number | undefined {
  if (/\bmillions\b|\p{Sc} ?(m|mm|mn)\b/iu.test(text)) return 1e6;
  return /\bthousands\b|(?<![\d,.])000['’]?s?\b|\p{Sc} ?k\b/iu.test(text) ? 1e3 : undefined;
}

/** The date, as it is written, of "as of 12/31/2023". */
export function valuationIn(text: string): string | undefined {
  const date =
    /\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}|\p{L}+\.? \d\d?(st|nd|rd|th)?,? \d{4}|\d\d?(st|nd|rd|th)? \p{L}+ \d{4}/u;
  const [, after] =
    /(?:\bas (?:of|at)|\be?valuat\w+(?: date| at| on)?|\bvalued(?: at| on)?|@):? ?(?=\S*\d|\p{L}+\.? \d)(.{6,30})/iu.exec(
      text,
    ) ?? [];
  return after && date.exec(after)?.[0];
}
