import { badInput } from '../../actuarial/failure.ts';
import type { EditView, FieldChange } from '../../db/edits/history.ts';
import type { EditKind } from '../../db/tables.ts';
import { PAGE_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';
import { UnitEnum } from '../indication/working.ts';

const EditKindEnum = describedEnum<EditKind>('EditKind', 'What an entry of the history did.', {
  CREATE: 'Made a book or a scenario.',
  EDIT: 'Changed or deleted something.',
  IMPORT: 'Brought in a file.',
  UNDO: 'Took back an earlier edit.',
  REDO: 'Took back an undo.',
  SIGN_OFF: 'Signed off a scenario.',
});

export const AuthorRef = builder
  .objectRef<Pick<EditView, 'authorId' | 'authorName'>>('Author')
  .implement({
    description: 'Who made an edit.',
    fields: (t) => ({
      id: t.exposeID('authorId', { description: 'Their user id.' }),
      name: t.exposeString('authorName', { description: 'Their name at the time.' }),
    }),
  });

const FieldChangeRef = builder.objectRef<FieldChange>('FieldChange').implement({
  description: 'What an edit did to one field.',
  fields: (t) => ({
    field: t.exposeString('field', {
      description: 'Its path, such as lossTrend/selected or cells/PAID_LOSS/ACCIDENT/2020/12.',
    }),
    label: t.exposeString('label', { description: 'Its name, for people.' }),
    unit: t.expose('unit', {
      type: UnitEnum,
      nullable: true,
      description: "What an assumption's value measures.",
    }),
    before: t.expose('before', {
      type: 'JSON',
      nullable: true,
      description: 'Null if it was not set.',
    }),
    after: t.expose('after', {
      type: 'JSON',
      nullable: true,
      description: 'Null if it was cleared.',
    }),
  }),
});

export const EditRef = builder.objectRef<EditView>('Edit').implement({
  description: 'One entry of the history.',
  fields: (t) => ({
    id: t.id({ description: 'Identifies the edit.', resolve: ({ id }) => String(id) }),
    kind: t.expose('kind', { type: EditKindEnum, description: 'What it did.' }),
    summary: t.exposeString('summary', { description: 'What it did, in a line.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why, if its author said.' }),
    at: t.exposeString('at', { description: 'When, in ISO 8601.' }),
    author: t.field({ type: AuthorRef, description: 'Who made it.', resolve: (edit) => edit }),
    mutationId: t.exposeString('mutationId', {
      nullable: true,
      description: 'The one that it was sent with.',
    }),
    revision: t.exposeInt('revision', {
      description: 'The revision of its book or scenario that it left.',
    }),
    undone: t.exposeBoolean('undone', { description: 'Whether it now stands undone.' }),
    reverses: t.id({
      nullable: true,
      description: 'The edit that an undo or a redo is about.',
      resolve: ({ targetId }) => targetId?.toString(),
    }),
    scenarioId: t.id({
      nullable: true,
      description: "The scenario that it changed; null for the book's own data.",
      resolve: ({ scenario }) => scenario?.id,
    }),
    scenarioName: t.string({
      nullable: true,
      description: "That scenario's name.",
      resolve: ({ scenario }) => scenario?.name,
    }),
    changeCount: t.exposeInt('changeCount', { description: 'How many fields it changed.' }),
    changes: t.field({
      type: [FieldChangeRef],
      description: 'Each field that it changed, before and after.',
      args: PAGE_ARGUMENTS,
      resolve: (edit, page) => edit.changes(page),
    }),
  }),
});

export function parseEditId(id: string): number {
  if (!/^\d{1,15}$/.test(id)) throw badInput(`${JSON.stringify(id)} is not the id of an edit`);
  return Number(id);
}

export function optionalEditId(id: string | null | undefined): number | null {
  return id == null ? null : parseEditId(id);
}
