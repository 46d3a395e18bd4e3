import type { ReactNode } from 'react';
import type { Colleague } from '../../live/use-presence.ts';
import { useWorkbench } from '../../live/workbench.ts';

const MOST_SHOWN = 4;

function initialsOf(name: string): string {
  const words = name.split(/\s+/).slice(0, 2);
  return words.map((word) => [...word][0]?.toUpperCase()).join('');
}

export function Colleagues({ colleagues }: { colleagues: readonly Colleague[] }): ReactNode {
  const { scenarios } = useWorkbench();
  // Someone with two windows open is one person.
  const people = [...new Map(colleagues.map((one) => [`${one.color} ${one.name}`, one])).values()];
  const others = people.slice(MOST_SHOWN);
  if (people.length === 0) return null;

  function describe({ name, scenarioId }: Colleague): string {
    const scenario = scenarios.find(({ id }) => id === scenarioId);
    return scenario ? `${name}, in ${scenario.name}` : name;
  }

  return (
    <ul className="colleagues" aria-label="Also here">
      {people.slice(0, MOST_SHOWN).map((one) => (
        <li
          key={one.windowId}
          title={describe(one)}
          aria-label={describe(one)}
          style={{ background: one.color }}
        >
          {initialsOf(one.name)}
        </li>
      ))}
      {others.length > 0 && <li title={others.map(describe).join('\n')}>+{others.length}</li>}
    </ul>
  );
}
