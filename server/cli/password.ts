import { createInterface } from 'node:readline';
import { badInput } from '../../actuarial/failure.ts';

// A password is never an argument, which the shell's history and other users' `ps` would show.

export interface PasswordReader {
  existing(username: string): Promise<string>;
  /** On a terminal it is asked for twice. */
  fresh(username: string): Promise<string>;
  close(): void;
}

/** Reads passwords from a hidden prompt, or else a line each from standard input. */
export function passwordReader(): PasswordReader {
  return process.stdin.isTTY ? promptedPasswords() : pipedPasswords();
}

function promptedPasswords(): PasswordReader {
  async function ask(message: string): Promise<string> {
    const { default: prompt } = await import('@inquirer/password');
    return prompt({ message, toggleMask: false }, { output: process.stderr });
  }

  return {
    existing: (username) => ask(`Password for ${username}:`),
    async fresh(username) {
      const password = await ask(`New password for ${username}:`);
      if (password === (await ask('The same again:'))) return password;
      throw badInput('The two passwords differ. Nothing was changed.');
    },
    close: () => undefined,
  };
}

function pipedPasswords(): PasswordReader {
  let lines: AsyncIterator<string> | undefined;

  async function nextLine(what: string): Promise<string> {
    lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
    const line = await lines.next();
    if (line.done) throw badInput(`Give ${what} as a line on standard input.`);
    return line.value;
  }

  return {
    existing: (username) => nextLine(`the password of ${username}`),
    fresh: (username) => nextLine(`a new password for ${username}`),
    close() {
      if (lines) process.stdin.destroy();
    },
  };
}
