import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useId, useLayoutEffect } from 'react';
import { useSession } from './session.ts';
import { useStream, type Stream } from './use-stream.ts';

// Each subscription selects its revisions. They are the base of the next edit, and they tell when
// an edit's own result has been drawn.

export interface BookReply {
  readonly bookChanged: { readonly revision: number };
}

export interface ScenarioReply {
  readonly scenarioRecalculated: {
    readonly revision: number;
    readonly book: { readonly revision: number };
  };
}

export type BookStream<Data extends BookReply> = Stream<Data['bookChanged']>;
export type ScenarioStream<Data extends ScenarioReply> = Stream<Data['scenarioRecalculated']>;

export function useLiveBook<Data extends BookReply, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  id: string | null,
  variables?: Omit<Variables, 'id'>,
): BookStream<Data> {
  const stream = useStream(document, { ...variables, id } as Variables, id);
  const book = stream.data?.bookChanged;
  useReported(id, book?.revision);
  return { ...stream, data: book };
}

export function useLiveScenario<Data extends ScenarioReply, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  ids: { readonly book: string; readonly scenario: string | null },
  variables?: Omit<Variables, 'id'>,
): ScenarioStream<Data> {
  const stream = useStream(document, { ...variables, id: ids.scenario } as Variables, ids.scenario);
  const scenario = stream.data?.scenarioRecalculated;
  useReported(ids.scenario, scenario?.revision);
  useReported(ids.book, scenario?.book.revision);
  return { ...stream, data: scenario };
}

function useReported(id: string | null, revision: number | undefined): void {
  const { report } = useSession().revisions;
  const stream = useId();

  useLayoutEffect(() => {
    report(stream, id === null || revision === undefined ? null : { id, revision });
  }, [report, stream, id, revision]);
  useEffect(() => () => report(stream, null), [report, stream]);
}
