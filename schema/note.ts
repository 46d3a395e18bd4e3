import type { Note } from '../actuarial/note.ts';
import { builder } from './builder.ts';

export const NoteRef = builder.objectRef<Note>('Note').implement({
  description: 'Something that a result rests on: a default, a stand-in or thin data.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'The kind of note, for programs to match.' }),
    message: t.exposeString('message', { description: 'The note, for people to read.' }),
  }),
});

/** The field that every result has: `notes: t.expose('notes', NOTES)`. */
export const NOTES: { type: [typeof NoteRef]; description: string } = {
  type: [NoteRef],
  description: 'The defaults, stand-ins and thin data that this result rests on.',
};
