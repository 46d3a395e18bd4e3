import type { Exhibits } from './exhibits.ts';

type Note = Exhibits['notes'][number];

export type NotePlace =
  | 'answer'
  | 'earlierSteps'
  | 'experience'
  | 'forecast'
  | 'premium'
  | 'losses'
  | 'weights'
  | 'provisions'
  | 'credibility'
  | 'purePremium';

const PLACES = new Map<string, NotePlace>([
  ['DEFAULT_EFFECTIVE_DATE', 'forecast'],
  ['NO_WEIGHT', 'weights'],
  ['UNUSED_WEIGHT', 'weights'],
  ['NO_PROVISION', 'provisions'],
  ['NO_LARGE_LOSS_LOAD', 'provisions'],
  ['NO_CLAIM_COUNTS', 'credibility'],
  ['PARTIAL_CLAIM_COUNTS', 'credibility'],
  ['NO_COMPLEMENT', 'credibility'],
  ['DEFAULT_COMPLEMENT', 'credibility'],
  ['NO_INDICATED_RATE', 'purePremium'],
  ['FIXED_EXPENSE_IN_ONE_METHOD', 'answer'],
  ['DEFAULT_EXPERIENCE', 'experience'],
]);

/** Each of a review's notes has one place, beside the numbers that it concerns. */
export function notesAt(place: NotePlace, exhibits: Exhibits): Note[] {
  function placeOf({ code, message }: Note): NotePlace {
    const holders = (['premium', 'losses'] as const).filter((part) =>
      exhibits[part]?.notes.some((note) => note.message === message),
    );
    return (
      PLACES.get(code) ?? (holders.length === 2 ? 'experience' : (holders[0] ?? 'earlierSteps'))
    );
  }

  return exhibits.notes.filter((note) => placeOf(note) === place);
}
