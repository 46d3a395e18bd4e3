import type { ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { Listing } from '../../kit/layout/listing.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { partsOf } from '../../live/field-path.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useScenario } from '../../live/workbench.ts';
import { inWords } from '../units.ts';

const RATIONALES = graphql(`
  subscription Rationales($id: ID!) {
    scenarioRecalculated(id: $id) {
      revision
      book {
        revision
      }
      rationales {
        field
        text
      }
      effectiveAssumptions {
        path
        label
      }
    }
  }
`);

export function Rationales(): ReactNode {
  const { data } = useScenario(RATIONALES);
  const { rationale } = useAssumptions();
  if (!data) return null;

  const entries = data.rationales.map(({ field, text }) => {
    const named = data.effectiveAssumptions.find(({ path }) => path === field);
    const title = named?.label ?? inWords(partsOf(field).join(': '));
    const controls = <RationaleButton subject={title} rationale={rationale(field)} />;
    return { key: field, title, detail: text, controls };
  });

  return (
    <Panel title="Rationales" units="in this scenario">
      <Listing
        label="Rationales"
        entries={entries}
        empty="None yet. The speech bubble beside a selection takes one."
      />
    </Panel>
  );
}
