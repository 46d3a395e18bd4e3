/** What a result rests on: a default, a stand-in or thin data. Programs match the code. */
export interface Note {
  readonly code: string;
  readonly message: string;
}

export function note(code: Uppercase<string>, message: string): Note {
  return { code, message };
}

/** The notes of several results, each said once. */
export function mergeNotes(...lists: readonly (readonly Note[])[]): Note[] {
  return [...new Map(lists.flat().map((one) => [one.message, one])).values()];
}
