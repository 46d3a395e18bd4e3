import type { TadaDocumentNode } from 'gql.tada';
import { createContext, use } from 'react';
import type { Schema } from '../graphql.ts';
import { useLiveBook, useLiveScenario } from './use-live.ts';
import type { BookReply, BookStream, ScenarioReply, ScenarioStream } from './use-live.ts';

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** What to import. With no files, the dialog asks for them. */
export interface ImportRequest {
  readonly files?: readonly File[];
  /** Parameters of `/api/imports` to start from: `{ kind: 'TRIANGLE', measure: 'PAID_LOSS' }`. */
  readonly options?: Readonly<Record<string, string>>;
}

/** The book and scenario that are open. */
export interface Workbench {
  readonly book: Named & { readonly role: Schema<'Role'> };
  /** Null in a book that has none yet. Setting any assumption starts one. */
  readonly scenario: Named | null;
  readonly scenarios: readonly Named[];
  readonly readOnly: boolean;
  /** The address of a step, such as `rate-level`, in this book and by default this scenario. */
  readonly hrefOf: (step: string, scenarioId?: string) => string;
  readonly openImport: (request?: ImportRequest) => void;
  /** The open scenario's id, after starting one if there is none. */
  readonly ensureScenario: () => Promise<string>;
}

export const WorkbenchContext = createContext<Workbench | null>(null);

export function useWorkbench(): Workbench {
  return use(WorkbenchContext)!;
}

/** Follows the open book. The subscription takes `$id`, and selects `revision`. */
export function useBook<Data extends BookReply, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables?: Omit<Variables, 'id'>,
  { pause = false } = {},
): BookStream<Data> {
  const { book } = useWorkbench();
  return useLiveBook(document, pause ? null : book.id, variables);
}

/** Follows the open scenario, if there is one. It selects `revision` and `book { revision }`. */
export function useScenario<Data extends ScenarioReply, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables?: Omit<Variables, 'id'>,
  { pause = false } = {},
): ScenarioStream<Data> {
  const { book, scenario } = useWorkbench();
  const ids = { book: book.id, scenario: pause ? null : (scenario?.id ?? null) };
  return useLiveScenario(document, ids, variables);
}
