import type { Book } from '../../../actuarial/book/book.ts';
import { exhibitsOf, type Exhibits } from '../../../actuarial/indication/exhibits.ts';
import { thaw } from '../../../actuarial/indication/frozen.ts';
import type { SignOffView } from '../../../db/scenario/sign-offs.ts';
import type { Rationale, ScenarioView } from '../../../db/scenario/view.ts';

/** What a workbook is about: a scenario as it stands, or as it was signed. */
export interface Subject {
  readonly title: string;
  /** Who and what, for the head of the summary. */
  readonly facts: readonly (readonly [label: string, text: string])[];
  readonly exhibits: Exhibits;
  readonly rationales: readonly Rationale[];
  /**
   * For what the exhibits do not hold: the rest of the triangle, and the growth check. Null if
   * today's methods would not give the numbers that were signed, so that the two are never mixed.
   */
  readonly book: Book | null;
}

export async function scenarioSubject(scenario: ScenarioView): Promise<Subject> {
  const { name, revision, assumptions, rationales, book } = scenario;
  const data = await book.data();
  return {
    title: `${book.name} - ${name}`,
    facts: [
      ['Book', `${book.name}, revision ${book.revision}`],
      ['Scenario', `${name}, revision ${revision}`],
      ['Status', 'A working scenario, which may have changed since'],
    ],
    exhibits: exhibitsOf(data, assumptions),
    rationales,
    book: data,
  };
}

export async function signOffSubject(signOff: SignOffView): Promise<Subject> {
  const { name, book, scenarioName, scenarioRevision, authorName, at, reason } = signOff;
  const [exhibits, data] = [thaw(await signOff.results()), await book.data()];
  const when = `${at.slice(0, 10)} at ${at.slice(11, 16)} UTC`;
  return {
    title: `${book.name} - ${name}`,
    facts: [
      ['Book', `${book.name}, revision ${book.revision}`],
      ['Scenario', `${scenarioName}, revision ${scenarioRevision}`],
      ['Status', `Signed off as ${name} by ${authorName} on ${when}`],
      ...(reason ? [['Reason', reason] as const] : []),
    ],
    exhibits,
    rationales: signOff.rationales,
    book: reproduces(exhibitsOf(data, exhibits.assumptions), exhibits) ? data : null,
  };
}

function reproduces(today: Exhibits, signed: Exhibits): boolean {
  const values = new Map(Array.from(today.figures(), ({ id, value }) => [id, value]));
  const figures = [...signed.figures()];
  return figures.length > 0 && figures.every(({ id, value }) => agree(values.get(id), value));
}

/** Equal, but for rounding. */
export function agree(a: number | undefined, b: number): boolean {
  return a !== undefined && Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
}
