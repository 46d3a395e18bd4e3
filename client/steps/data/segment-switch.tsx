import { useState, type ReactNode } from 'react';
import { Toggle } from '../../kit/field/toggle.tsx';
import { useSegment, type Segment } from '../use-segment.ts';

/** The scenario's segment, with a switch to look at the whole book instead. */
export function useSegmentSwitch(): Pick<Segment, 'segment'> & { readonly toggle: ReactNode } {
  const { segment, inWords } = useSegment();
  const [limited, setLimited] = useState(true);
  return {
    segment: limited ? segment : null,
    toggle: inWords && <Toggle label={`Only ${inWords}`} value={limited} onChange={setLimited} />,
  };
}
