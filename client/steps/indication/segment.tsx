import { useState, type ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { TextBox } from '../../kit/field/text-box.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { counted } from '../../kit/format/format.ts';
import { Listing } from '../../kit/layout/listing.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { useTyping } from '../../kit/surroundings.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useSegment } from '../use-segment.ts';

/** More levels than this are found by searching. */
const LEVELS_IN_VIEW = 60;

export interface Variable {
  readonly variable: string;
  readonly levels: readonly string[];
}

/** Limits the scenario to some levels of the book's rating variables. */
export function Segment({ variables }: { variables: readonly Variable[] }): ReactNode {
  const { rationale } = useAssumptions();
  const { editScenario } = useEdits();
  const [choosing, setChoosing] = useState<Variable>();
  const limits = new Map(useSegment().segment?.map(({ variable, levels }) => [variable, levels]));
  useTyping(choosing !== undefined);

  const limit = (variable: string, levels: string[] | null): Promise<unknown> =>
    editScenario({ segment: [{ variable, levels }] });
  // A limit outlasts the data that it was set on, and must still be there to lift.
  const gone = [...limits.keys()].filter((name) => !variables.some((one) => one.variable === name));

  const entries = [...variables, ...gone.map((variable) => ({ variable, levels: [] }))].map(
    (one) => {
      const { variable, levels } = one;
      const kept = limits.get(variable);
      return {
        key: variable,
        title: variable,
        detail: kept ? `Only ${kept.join(', ')}` : `All of ${counted(levels.length, 'level')}`,
        controls: (
          <>
            {kept && (
              <Button
                kind="quiet"
                edits
                aria-label={`Use all of ${variable}`}
                onClick={() => void limit(variable, null)}
              >
                Use all
              </Button>
            )}
            {levels.length > 0 && (
              <Button edits aria-label={`Limit ${variable}`} onClick={() => setChoosing(one)}>
                Limit…
              </Button>
            )}
          </>
        ),
      };
    },
  );

  return (
    <Panel
      title="Segment"
      units={limits.size === 0 ? 'the whole book' : 'part of the book'}
      actions={
        entries.length > 0 && (
          <RationaleButton subject="the segment" rationale={rationale('segment')} />
        )
      }
    >
      <Listing
        label="Rating variables"
        entries={entries}
        empty="To review part of the book, bring premium and losses marked with a rating variable, such as territory."
      />
      {choosing && (
        <LevelsDialog
          {...choosing}
          kept={limits.get(choosing.variable) ?? []}
          onLimit={(levels) => limit(choosing.variable, levels)}
          onClose={() => setChoosing(undefined)}
        />
      )}
    </Panel>
  );
}

interface DialogProps extends Variable {
  readonly kept: readonly string[];
  readonly onLimit: (levels: string[]) => unknown;
  readonly onClose: () => void;
}

function LevelsDialog({ variable, levels, kept, onLimit, onClose }: DialogProps): ReactNode {
  const [picked, setPicked] = useState(new Set(kept));
  const [search, setSearch] = useState('');
  const chosen = levels.filter((level) => picked.has(level));
  const found = levels.filter((level) => level.toLowerCase().includes(search.toLowerCase()));

  function pick(level: string, on: boolean): void {
    setPicked(new Set(on ? [...picked, level] : [...picked].filter((other) => other !== level)));
  }

  return (
    <Dialog
      title={`Limit ${variable}`}
      description="Every step of the scenario then reads only these levels."
      submit={{ label: 'Limit', disabled: chosen.length === 0, run: () => onLimit(chosen) }}
      footer={
        <span className="soft">{`${chosen.length} of ${counted(levels.length, 'level')}`}</span>
      }
      onClose={onClose}
    >
      {levels.length > LEVELS_IN_VIEW && (
        <TextBox
          label="Find a level"
          hint={`The first ${LEVELS_IN_VIEW} that match are shown`}
          value={search}
          onChange={setSearch}
        />
      )}
      <div className="segment-levels">
        {found.slice(0, LEVELS_IN_VIEW).map((level) => (
          <Toggle
            key={level}
            label={level}
            value={picked.has(level)}
            onChange={(on) => pick(level, on)}
          />
        ))}
      </div>
    </Dialog>
  );
}
