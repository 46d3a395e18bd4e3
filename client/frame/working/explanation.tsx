import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/layout/notes.tsx';
import type { Working } from '../../kit/surroundings.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import type { Explained, SourcedTerm } from './use-explained.ts';

const ENDS = {
  typed: 'Typed into this scenario.',
  fitted: 'Fitted to the data.',
  default: 'Nothing is typed here, so the default stands.',
  data: "From the book's data.",
};

interface Props {
  readonly explained: Explained;
  readonly onOpen: (working: Working) => void;
}

function show({ value, format }: SourcedTerm): string {
  return value == null ? '—' : format.show(value);
}

export function Explanation({ explained, onOpen }: Props): ReactNode {
  const { label, value, format, source, formula, substituted, assumption, inputs } = explained;
  const { rationale } = useAssumptions();
  const reason = assumption && !explained.of && rationale(assumption).text;

  return (
    <>
      <div className="working-result" data-source={source}>
        {explained.of && <p className="soft">{explained.of.name}</p>}
        <h3>{label}</h3>
        <strong className="figures" title={value == null ? undefined : format.exact(value)}>
          {show(explained)}
        </strong>
        {source && <p className="soft">{ENDS[source]}</p>}
      </div>
      {formula && (
        <div className="working-formula">
          <p>{formula}</p>
          {substituted && <p className="figures">{substituted}</p>}
        </div>
      )}
      {reason && <blockquote className="quote">{reason}</blockquote>}
      <ul className="working-inputs">
        {inputs.map((input, index) => (
          <li key={index} data-source={input.source}>
            <button type="button" disabled={!input.working} onClick={() => onOpen(input.working!)}>
              <span>
                {input.label} {input.source && <Badge>{input.source}</Badge>}
              </span>
              <strong className="figures">{show(input)}</strong>
              <ChevronRight />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
