import { useRef, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { addressOf } from '../frame/address.ts';
import { graphql } from '../graphql.ts';
import { Dialog } from '../kit/control/dialog.tsx';
import { NumberField } from '../kit/field/field.tsx';
import { Toggle } from '../kit/field/toggle.tsx';
import { CHANGE, NUMBER, WHOLE, type Format } from '../kit/format/format.ts';
import type { CellEdit, Column, NewRow } from '../kit/grid/column.ts';
import { Grid } from '../kit/grid/grid.tsx';
import { Fields } from '../kit/layout/page.tsx';
import { Progress } from '../kit/layout/progress.tsx';
import { useServer } from '../live/server.ts';
import { useSession } from '../live/session.ts';
import { inWords } from '../steps/units.ts';
import type { Example } from './examples.tsx';

const SIMULATE = graphql(`
  mutation SimulateBook($input: SimulationInput!) {
    simulateBook(input: $input) {
      trueChange
      book {
        id
      }
      scenario {
        id
      }
    }
  }
`);

type Parameter = Exclude<keyof Example, 'example' | 'summary' | 'growth'>;

const PARAMETERS: readonly [Parameter, label: string, Format<number>][] = [
  ['rateNeed', 'True rate need', CHANGE],
  ['policies', 'Policies, over all years', WHOLE],
  ['mixDrift', 'Drift in mix, a year', CHANGE],
  ['frequency', 'Claims a year on a base risk', NUMBER],
  ['frequencyTrend', 'Frequency trend', CHANGE],
  ['severityTrend', 'Severity trend', CHANGE],
  ['paymentLagMonths', 'Months from loss to payment', NUMBER],
  ['seed', 'Seed', WHOLE],
];

interface Year {
  readonly index: number;
  readonly growth: number;
}

const GROWTH_COLUMNS: readonly Column<Year>[] = [
  { header: 'Year', cell: ({ index }) => String(index + 1) },
  { header: 'Growth', format: CHANGE, input: true, required: true, cell: ({ growth }) => growth },
];

interface Props {
  readonly example: Example;
  readonly onClose: () => void;
}

export default function SimulateDialog({ example, onClose }: Props): ReactNode {
  const { mutate } = useServer();
  const { notify } = useSession();
  const [, navigate] = useLocation();
  const [given, setGiven] = useState<Partial<Record<Parameter, number | null>>>({});
  const [growth, setGrowth] = useState(example.growth);
  const [noiseFree, setNoiseFree] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const [running, setRunning] = useState(false);

  /** Clearing a year's growth removes the year. */
  function editGrowth(edits: CellEdit<Year>[], added: NewRow[]): void {
    const edited = growth.map(
      (rate, index) => (edits.find(({ row }) => row.index === index) ?? { value: rate }).value,
    );
    setGrowth(
      [...edited, ...added.map((row) => row.get('Growth'))].filter(
        (rate) => typeof rate === 'number',
      ),
    );
  }

  async function simulate(): Promise<void> {
    setRunning(true);
    const input = { ...given, example: example.example, growth, noiseFree };
    const { simulateBook } = await mutate(SIMULATE, { input }).finally(() => setRunning(false));
    const { book, scenario, trueChange } = simulateBook;
    const message = `Simulated. Its true rate need is ${CHANGE.show(trueChange)}.`;
    const open = (): void => navigate(addressOf(book.id, 'growth-check', scenario.id));

    // Once begun it runs to its end, but someone who has closed this has gone on to other things.
    notify({ message, action: body.current ? undefined : { label: 'Open', run: open } });
    if (body.current) open();
  }

  return (
    <Dialog
      size="medium"
      title={`Simulate a ${inWords(example.example).toLowerCase()} book`}
      description={example.summary}
      submit={{ label: 'Simulate', run: simulate }}
      closeLabel={running ? 'Close' : undefined}
      footer={running && <Progress label="Simulating" />}
      onClose={onClose}
    >
      <div ref={body} className="simulation">
        <Fields>
          {PARAMETERS.map(([name, label, format]) => (
            <NumberField
              key={name}
              label={label}
              format={format}
              value={given[name]}
              fallback={{ value: example[name], source: 'DEFAULT' }}
              onChange={(value) => setGiven({ ...given, [name]: value })}
            />
          ))}
          <Toggle
            label="No noise"
            hint="Expected values in place of drawn claims"
            value={noiseFree}
            onChange={setNoiseFree}
          />
        </Fields>
        <Grid
          title="Writings"
          columns={GROWTH_COLUMNS}
          rows={growth.map((rate, index) => ({ index, growth: rate }))}
          rowKey={({ index }) => String(index)}
          newRow="Add a year"
          onEdit={editGrowth}
        />
      </div>
    </Dialog>
  );
}
