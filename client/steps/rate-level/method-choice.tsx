import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { Select } from '../../kit/field/select.tsx';
import { Fields, Panel } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { ON_LEVEL_METHODS } from '../conventions.ts';

const METHOD_HINTS: Record<Schema<'OnLevelMethod'>, string> = {
  PARALLELOGRAM:
    'The parallelogram takes policies as written evenly through time. In a book that grows or shrinks, it gives the wrong weight to each rate level.',
  ACTUAL_WRITINGS:
    "Actual writings weights each rate level by the book's own written exposure, so growth does not distort it.",
  EXTENSION_OF_EXPOSURES:
    'Extension of exposures rerates every record under the current plan. It needs no rate history, and holds every change in relativities.',
};

export function MethodChoice({ method }: { method: Schema<'OnLevelMethod'> }): ReactNode {
  const { bind } = useAssumptions();
  return (
    <Panel title="Selected method">
      <Fields>
        <Select
          label="On-level method"
          choices={ON_LEVEL_METHODS}
          {...bind('onLevelMethod')}
          fallback={{ value: method, source: 'DEFAULT' }}
        />
      </Fields>
      <p className="soft">{METHOD_HINTS[method]}</p>
    </Panel>
  );
}
