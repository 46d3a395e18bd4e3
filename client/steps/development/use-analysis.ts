import { useState } from 'react';
import { AMOUNT, MONEY, type Format } from '../../kit/format/format.ts';
import { patchOf } from '../../live/assumption-paths.ts';
import { useBook, useScenario } from '../../live/workbench.ts';
import { useSegment } from '../use-segment.ts';
import { BOOK_DEVELOPMENT, SCENARIO_DEVELOPMENT } from './queries.ts';
import type { Development, GrowthFree, Triangle } from './queries.ts';
import type { Selections } from './selections.ts';
import type { View } from './view.ts';

/** A triangle developed from one set of link ratios: those observed, or the growth-free ones. */
export interface Projection {
  readonly triangle: Triangle;
  /** Of the triangle's amounts. */
  readonly format: Format<number>;
  /** Null for the observed ratios, and where growth cannot be estimated. */
  readonly growth: GrowthFree | null;
  /** Null where the selections cannot be worked, for the reason in `problem`. */
  readonly development: Development | null;
  readonly problem: string | undefined;
  readonly whyNoStandardError: string | undefined;
  /** Its premium is the scenario's projected premium, and not the book's as given. */
  readonly ofScenario: boolean;
}

export interface Analysis {
  readonly observed: Projection;
  readonly growthFree: Projection;
}

interface Reply {
  readonly triangle: Triangle | null;
  readonly observed?: Development | null;
  readonly growthFree?: GrowthFree | null;
}

/** With neither, the first reply is awaited. */
interface Outcome {
  readonly analysis?: Analysis;
  readonly problem?: string;
}

/**
 * The triangle on view, and both its developments from one reply. The last outcome stays until the
 * next has come, so that no change of view, and no new scenario, takes a grid from under the cursor.
 */
export function useAnalysis(view: View, selections: Selections): Outcome {
  const { segment } = useSegment();
  const { development, growth } = patchOf(selections.fields);
  const scenario = useScenario(SCENARIO_DEVELOPMENT);
  const ofScenario = !selections.isTrial && scenario.data !== undefined;
  const book = useBook(
    BOOK_DEVELOPMENT,
    { ...view, segment, development, growth },
    { pause: ofScenario },
  );

  const [shown, setShown] = useState<Outcome & { reply?: unknown }>({});
  const reply = ofScenario ? scenario.data : book.stale ? undefined : book.data;
  if (reply && reply !== shown.reply) setShown({ reply, ...latestOutcome() });

  function latestOutcome(): Outcome {
    if (ofScenario) return outcomeOf(scenario.data, scenario.problemAt, true);
    const { triangle } = book.data!;
    const problemAt = (path: string): string | undefined =>
      book.problemAt(triangle ? `triangle.${path}` : path);
    return outcomeOf({ ...triangle, triangle }, problemAt, false);
  }

  return !ofScenario && book.problem ? { problem: book.problem } : shown;
}

function outcomeOf(
  { triangle, observed = null, growthFree = null }: Reply,
  problemAt: (path: string) => string | undefined,
  ofScenario: boolean,
): Outcome {
  if (!triangle) return { problem: problemAt('triangle') };

  const projection = (
    development: Development | null,
    path: string,
  ): Omit<Projection, 'growth'> => ({
    triangle,
    format: formatOf(triangle),
    development,
    problem: development ? undefined : problemAt(path),
    whyNoStandardError: development ? problemAt(`${path}.standardError`) : undefined,
    ofScenario,
  });
  return {
    analysis: {
      observed: { ...projection(observed, 'observed'), growth: null },
      growthFree: {
        ...projection(growthFree?.development ?? null, 'growthFree.development'),
        growth: growthFree,
      },
    },
  };
}

/** A triangle kept in millions needs its decimals. */
function formatOf({ values }: Triangle): Format<number> {
  const cells = values.flat().filter((value) => value !== null);
  const isSmall = cells.every((value) => Math.abs(value) < 1000);
  return isSmall && !cells.every(Number.isInteger) ? MONEY : AMOUNT;
}
