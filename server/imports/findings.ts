import { Failure } from '../../actuarial/failure.ts';
import type { Note } from '../../actuarial/note.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { choicesOf, type OptionName } from './options.ts';

/** Where in a file, as a spreadsheet shows it: rows count from 1. */
export interface Place {
  readonly sheet?: string;
  readonly row?: number;
  readonly column?: string;
  readonly value?: string;
}

interface Remedy {
  readonly name: OptionName;
  readonly choices: readonly string[];
}

export interface Problem extends Place {
  readonly message: string;
  readonly option?: Remedy;
}

export interface ImportNote extends Note {
  /** Present on a guess: the option that overrides it, and the value that was taken. */
  readonly option?: Remedy & { readonly value: string };
}

const MOST_NOTES = 100;

/** What was guessed, left out or found wrong while one file was read. */
export class Findings {
  readonly #fileName: string;
  readonly #notes = new Map<string, ImportNote>();
  readonly #problems = new Map<string, Problem>();

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  get notes(): ImportNote[] {
    return [...this.#notes.values()];
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  note(code: Uppercase<string>, message: string): void {
    if (this.#notes.size < MOST_NOTES) this.#notes.set(message, { code, message });
  }

  guess(code: Uppercase<string>, finding: string, name: OptionName, value: string | number): void {
    const message = `${finding} To change that, set ${name}.`;
    const option = { name, value: String(value), choices: choicesOf(name) };
    this.#notes.set(message, { code, message, option });
  }

  /** Reading goes on, so that one refusal lists many problems, until the list is full. */
  problem(place: Place, what: string, settledBy?: OptionName): void {
    const option = settledBy && { name: settledBy, choices: choicesOf(settledBy) };
    const message = `${this.#describe(place)}: ${what}${option ? advice(option) : ''}`;
    this.#problems.set(message, { ...place, message, option });
    if (this.#problems.size >= IMPORT_LIMITS.problems) throw this.#refusal();
  }

  /** For a problem past which nothing can be read. */
  fatal(place: Place, what: string, settledBy?: OptionName): Failure {
    this.problem(place, what, settledBy);
    return this.#refusal();
  }

  refuseIfAnyProblem(): void {
    if (this.#problems.size > 0) throw this.#refusal();
  }

  #refusal(): Failure {
    const { problems } = this;
    const lines = problems.map(({ message }) => message);
    if (problems.length >= IMPORT_LIMITS.problems)
      lines.push(`These are the first ${problems.length} problems; there may be more.`);
    return new Failure('BAD_INPUT', lines.join('\n'), { problems });
  }

  #describe({ sheet, row, column }: Place): string {
    const parts = [
      sheet && `sheet ${quoted(sheet)}`,
      row && `row ${row}`,
      column && `column ${column}`,
    ];
    return [this.#fileName, ...parts].filter(Boolean).join(', ');
  }
}

function advice({ name, choices }: Remedy): string {
  if (choices.length === 0) return `. The option ${name} settles it`;
  return `. Set ${name} to ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
