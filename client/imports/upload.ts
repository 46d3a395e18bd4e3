import { Refusal } from '../kit/refusal.ts';
import { UNREACHABLE } from '../live/server.ts';
import type { Named } from '../live/workbench.ts';

// The answers of POST /api/imports, as docs/importing.md describes them.

export interface ImportOption {
  readonly name: string;
  readonly description: string;
  /** Empty for one that takes any text. */
  readonly choices: readonly string[];
}

/** A guess or a problem, with the option that settles it. */
export interface Finding {
  readonly message: string;
  readonly option?: { readonly name: string; readonly value?: string };
}

/** Its last sentence names an option for a command line, where the dialog has a field for it. */
export function plainly({ message, option }: Finding): string {
  const advice =
    /(?<=\.) (To change that, set \w+\.|Set \w+ to [\w, ]+|The option \w+ settles it)$/;
  return option ? message.replace(advice, '') : message;
}

export interface TablePreview {
  readonly sheet: string | null;
  readonly range: string;
  readonly kind: string | null;
  readonly description: string;
  readonly columns: readonly { header: string; field: string; samples: string[] }[];
  readonly fields: readonly { name: string; label: string; required: boolean }[];
  readonly rowCount: number;
  readonly rows: { readonly headers: string[]; readonly values: (string | number | null)[][] };
  readonly totals: readonly { label: string; value: number }[];
}

export interface Preview {
  readonly tables: readonly TablePreview[];
  readonly books: readonly { readonly name: string }[];
  readonly notes: readonly Finding[];
  readonly problems: readonly Finding[];
  readonly options: readonly ImportOption[];
}

export interface Imported {
  readonly books: readonly Named[];
  readonly notes: readonly Finding[];
}

export interface UploadProgress {
  readonly stage: 'SENDING' | 'READING' | 'SAVING';
  readonly share: number;
}

export interface Upload {
  readonly file: File;
  readonly parameters: Readonly<Record<string, string>>;
  readonly headers: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: UploadProgress) => void;
}

interface Line {
  readonly progress?: UploadProgress;
  readonly errors?: readonly { readonly message: string }[];
}

/** By XMLHttpRequest, since fetch does not report the progress of an upload. */
export function upload<Answer>({
  file,
  parameters,
  headers,
  signal,
  onProgress,
}: Upload): Promise<Answer> {
  const request = new XMLHttpRequest();
  request.open('POST', `/api/imports?${new URLSearchParams({ name: file.name, ...parameters })}`);
  const allHeaders = {
    ...headers,
    Accept: 'application/x-ndjson',
    'Content-Type': 'application/octet-stream',
  };
  for (const [name, value] of Object.entries(allHeaders)) request.setRequestHeader(name, value);

  request.upload.onprogress = ({ loaded, total }) =>
    onProgress({ stage: 'SENDING', share: loaded / total });
  request.onprogress = () => {
    const progress = lastLineOf(request.responseText)?.progress;
    if (progress) onProgress(progress);
  };
  signal.addEventListener('abort', () => request.abort());

  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const answer = lastLineOf(request.responseText);
      if (signal.aborted) reject(new Refusal('Stopped before the file was read.'));
      else if (!answer || answer.progress) reject(new Refusal(UNREACHABLE));
      else if (answer.errors) reject(new Refusal(answer.errors.map((e) => e.message).join('\n')));
      else resolve(answer as Answer);
    };
    request.send(file);
  });
}

/** Undefined while the last line is still arriving. */
function lastLineOf(text: string): Line | undefined {
  const lines = text.trimEnd();
  try {
    return JSON.parse(lines.slice(lines.lastIndexOf('\n') + 1)) as Line;
  } catch {
    return undefined;
  }
}
