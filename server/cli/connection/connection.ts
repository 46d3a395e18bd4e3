import { Failure, type FailureCode } from '../../../actuarial/failure.ts';
import type { Download } from '../../download.ts';

export type Variables = Readonly<Record<string, unknown>>;
/** The parameters of a route, as text. */
export type Parameters = Readonly<Record<string, string>>;

export interface Reply<Data = unknown> {
  readonly data?: Data | null;
  readonly errors?: readonly ReplyError[];
}

export interface ReplyError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly extensions?: { readonly code?: string };
}

export type OnProgress = (progress: { stage: 'READING' | 'SAVING'; share: number }) => void;

/** Onlevel's data, in a database file or behind a server. A command is written once, to this. */
export interface Connection {
  run<Data>(query: string, variables?: Variables): Promise<Reply<Data>>;
  watch(subscription: string, variables?: Variables): AsyncIterable<Reply>;
  /** Imports or previews a file, and answers as `POST /api/imports` does. */
  upload(path: string, parameters: Parameters, onProgress: OnProgress): Promise<unknown>;
  download(download: Download, parameters: Parameters, file: string): Promise<void>;
  close(): Promise<void>;
}

/** The data of an operation that must succeed whole. */
export async function ask<Data>(
  connection: Connection,
  query: string,
  variables?: Variables,
): Promise<Data> {
  const { data, errors } = await connection.run<Data>(query, variables);
  if (errors) throw failureOf(errors);
  return data as Data;
}

export function failureOf(errors: readonly ReplyError[]): Failure {
  const messages = new Set(errors.map(({ message }) => message));
  return new Failure(
    (errors[0]?.extensions?.code ?? 'BAD_INPUT') as FailureCode,
    [...messages].join('\n'),
  );
}
