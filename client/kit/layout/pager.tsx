import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { AMOUNT } from '../format/format.ts';

interface Props {
  readonly offset: number;
  readonly limit: number;
  readonly total: number;
  readonly onChange: (offset: number) => void;
}

export function Pager({ offset, limit, total, onChange }: Props): ReactNode {
  if (offset === 0 && total <= limit) return null;
  const end = Math.min(offset + limit, total);

  return (
    <span className="pager">
      <span className="soft figures">
        {AMOUNT.show(offset + 1)}–{AMOUNT.show(end)} of {AMOUNT.show(total)}
      </span>
      <Button
        icon={ChevronLeft}
        label="Previous page"
        disabled={offset === 0}
        onClick={() => onChange(Math.max(0, offset - limit))}
      />
      <Button
        icon={ChevronRight}
        label="Next page"
        disabled={end >= total}
        onClick={() => onChange(end)}
      />
    </span>
  );
}
