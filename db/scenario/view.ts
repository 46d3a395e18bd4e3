import type { Assumptions } from '../../actuarial/indication/assumptions.ts';
import type { Reached } from '../access.ts';
import { bookView, type BookView } from '../book/view.ts';
import { partsOf, sectionOf, type Fields } from '../../actuarial/patch/fields.ts';
import type { Scope } from '../scope.ts';
import type { Subject } from '../tables.ts';
import { readAssumptions } from '../../actuarial/indication/assumption-fields.ts';

/** Why an assumption was selected, by the assumption's path. */
export interface Rationale {
  readonly field: string;
  readonly text: string;
}

export interface ScenarioView extends Pick<Subject, 'id' | 'name' | 'revision' | 'updatedAt'> {
  readonly assumptions: Assumptions;
  readonly rationales: readonly Rationale[];
  readonly book: BookView;
}

export function scenarioView(scope: Scope, { subject, book, role }: Reached): ScenarioView {
  const { id, name, revision, updatedAt } = subject;
  const fields = scope.snapshots.at(id, revision);
  return {
    id,
    name,
    revision,
    updatedAt,
    assumptions: readAssumptions(fields),
    rationales: readRationales(fields),
    book: bookView(scope, book, role),
  };
}

export function readRationales(fields: Fields): Rationale[] {
  const section = sectionOf(fields, 'rationales');
  return [...section.keys()]
    .sort()
    .map((path) => ({ field: partsOf(path)[1]!, text: section.get(path) as string }));
}
