import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/layout/notes.tsx';
import type { Colleague } from '../../live/use-presence.ts';
import type { Stream } from '../../live/use-stream.ts';
import type { OpenBook, OpenScenario } from '../queries.ts';
import { BookMenu } from './book-menu.tsx';
import { Colleagues } from './colleagues.tsx';
import { IndicatedChange } from './indicated-change.tsx';
import { SaveState } from './save-state.tsx';
import { ScenarioMenu } from './scenario-menu.tsx';
import { TopBar } from './top-bar.tsx';
import { UndoButtons } from './undo-buttons.tsx';

interface Props {
  readonly book: OpenBook;
  readonly slug: string;
  readonly scenario: Stream<OpenScenario>;
  readonly colleagues: readonly Colleague[];
}

export function BookBar({ book, slug, scenario, colleagues }: Props): ReactNode {
  return (
    <TopBar>
      <BookMenu book={book} />
      <ScenarioMenu slug={slug} />
      <IndicatedChange key={scenario.data?.id} scenario={scenario} />
      <Colleagues colleagues={colleagues} />
      {book.role === 'VIEWER' ? (
        <Badge>
          <Eye /> View only
        </Badge>
      ) : (
        <UndoButtons bookId={book.id} />
      )}
      <SaveState />
    </TopBar>
  );
}
