import { and, eq } from 'drizzle-orm';
import { nameShape, textShape } from '../../actuarial/book/fields.ts';
import { badInput } from '../../actuarial/failure.ts';
import { parse } from '../../actuarial/parse.ts';
import { authorize, reach, requireRole } from '../access.ts';
import type { Edit } from '../edits/apply.ts';
import { allFields, pathOf, type Fields, type Write } from '../../actuarial/patch/fields.ts';
import { EXISTS, HEADING_FIELDS } from '../edits/heading.ts';
import { write, type EditRequest } from '../edits/write.ts';
import { promised, type Promised } from '../promised.ts';
import { atHorizon, type Scope } from '../scope.ts';
import { subjects } from '../tables.ts';
import {
  assumptionWrites,
  type AssumptionsPatch,
} from '../../actuarial/indication/assumption-fields.ts';
import { scenarioView, type ScenarioView } from './view.ts';

export type ScenarioStore = Promised<Scenarios>;

interface Scenarios {
  /** Oldest first. */
  of(bookId: string): ScenarioView[];
  find(id: string): ScenarioView | null;
  get(id: string): ScenarioView;

  create(bookId: string, scenario: NewScenario, request?: EditRequest): ScenarioView;
  copy(id: string, name: string, request?: EditRequest): ScenarioView;
  update(id: string, patch: AssumptionsPatch, request?: EditRequest): ScenarioView;
  rename(id: string, name: string, request?: EditRequest): ScenarioView;
  /** Blank text removes the rationale. */
  setRationale(id: string, field: string, text: string, request?: EditRequest): ScenarioView;
  /** Brings back the assumptions and rationales of an earlier revision, as a new edit. */
  restore(id: string, revision: number, request?: EditRequest): ScenarioView;
  remove(id: string, request?: EditRequest): void;
}

export interface NewScenario {
  readonly name: string;
  readonly assumptions?: AssumptionsPatch | null;
  readonly rationales?: ScenarioView['rationales'];
}

export function scenarioStore(scope: Scope): ScenarioStore {
  function get(id: string): ScenarioView {
    return scenarioView(scope, authorize(scope, { kind: 'SCENARIO', id }, 'VIEWER'));
  }

  function edit(
    action: string,
    id: string,
    request: EditRequest,
    rest: Omit<Edit, 'target'>,
  ): void {
    write(
      scope,
      `${action} ${id}`,
      request,
      (apply) => void apply({ target: { kind: 'SCENARIO', id }, ...rest }),
    );
  }

  return promised<Scenarios>({
    of(bookId) {
      const { book, role } = requireRole(scope, bookId, 'VIEWER');
      return scope.db
        .select()
        .from(subjects)
        .where(and(eq(subjects.bookId, bookId), eq(subjects.kind, 'SCENARIO')))
        .orderBy(subjects.id)
        .all()
        .flatMap((present) => atHorizon(scope, present) ?? [])
        .filter(({ deleted }) => !deleted)
        .map((subject) => scenarioView(scope, { subject, book, role }));
    },
    find(id) {
      const reached = reach(scope, { kind: 'SCENARIO', id });
      return reached && scenarioView(scope, reached);
    },
    get,

    create(bookId, scenario, request = {}) {
      const id = write(
        scope,
        `createScenario ${bookId}`,
        request,
        (apply) => apply(newScenarioEdit(bookId, scenario)).subject.id,
      );
      return get(id);
    },
    copy(id, name, request = {}) {
      const copyId = write(scope, `copyScenario ${id}`, request, (apply) => {
        const { subject } = authorize(scope, { kind: 'SCENARIO', id }, 'EDITOR');
        return apply({
          target: { create: 'SCENARIO', bookId: subject.bookId },
          summary: `Copied from ${subject.name}`,
          writes: () => [nameWrite(name), ...contentOf(scope.snapshots.at(id, subject.revision))],
        }).subject.id;
      });
      return get(copyId);
    },
    update(id, patch, request = {}) {
      edit('updateScenario', id, request, { writes: (fields) => assumptionWrites(fields, patch) });
      return get(id);
    },
    rename(id, name, request = {}) {
      edit('renameScenario', id, request, {
        summary: 'Renamed the scenario',
        writes: () => [nameWrite(name)],
      });
      return get(id);
    },
    setRationale(id, field, text, request = {}) {
      edit('setRationale', id, request, { writes: () => [rationaleWrite(field, text)] });
      return get(id);
    },
    restore(id, revision, request = {}) {
      edit('restoreScenario', id, request, {
        summary: `Restored revision ${revision}`,
        writes(fields, subject) {
          if (revision < 1 || revision > subject.revision)
            throw badInput(
              `There is no revision ${revision}: they run from 1 to ${subject.revision}`,
            );
          const removals = contentOf(fields).map(([path]): Write => [path, null]);
          return [...removals, ...contentOf(scope.snapshots.at(id, revision))];
        },
      });
      return get(id);
    },
    remove(id, request = {}) {
      edit('removeScenario', id, request, {
        summary: 'Deleted the scenario',
        writes: () => [[EXISTS, null]],
      });
    },
  });
}

export function newScenarioEdit(
  bookId: string,
  { name, assumptions, rationales = [] }: NewScenario,
): Edit {
  return {
    target: { create: 'SCENARIO', bookId },
    summary: 'Created the scenario',
    writes: (fields) => [
      nameWrite(name),
      ...assumptionWrites(fields, assumptions ?? {}),
      ...rationales.map(({ field, text }) => rationaleWrite(field, text)),
    ],
  };
}

function nameWrite(name: string): Write {
  return ['name', parse(nameShape, name, 'name')];
}

function rationaleWrite(field: string, text: string): Write {
  const path = pathOf('rationales', parse(nameShape, field, 'field'));
  return [path, parse(textShape, text, 'text').trim() || null];
}

function contentOf(fields: Fields): Write[] {
  return allFields(fields).filter(([path]) => !HEADING_FIELDS.includes(path));
}
