import { Fragment, type ReactNode } from 'react';
import { Link, useLocation, useSearchParams } from 'wouter';
import { REPORT } from '../frame/address.ts';
import './sections.css';

interface Section {
  readonly slug: string;
  readonly label: string;
  /** Only the open section's is drawn, so only its figures are asked for. */
  readonly content: ReactNode;
  /** What stands for it in the printed report. Default: the first section alone. */
  readonly printed?: ReactNode;
}

/** The address of a section of the open step. */
export function useSectionHref(): (slug: string) => string {
  const [path] = useLocation();
  const [search] = useSearchParams();
  return (section) => {
    const query = new URLSearchParams(search);
    query.set('section', section);
    return `${path}?${query}`;
  };
}

/** The parts of a long step, one at a time. The open one is in the address. */
export function Sections({ sections }: { sections: readonly Section[] }): ReactNode {
  const [path] = useLocation();
  const [search] = useSearchParams();
  const hrefOf = useSectionHref();
  const open = sections.find(({ slug }) => slug === search.get('section')) ?? sections[0]!;

  if (path.endsWith(`/${REPORT}`))
    return sections.map(({ slug, content, printed }, at) => (
      <Fragment key={slug}>{printed ?? (at === 0 && content)}</Fragment>
    ));

  return (
    <>
      <nav className="sections screen-only" aria-label="Sections">
        {sections.map(({ slug, label }) => (
          <Link key={slug} href={hrefOf(slug)} aria-current={slug === open.slug || undefined}>
            {label}
          </Link>
        ))}
      </nav>
      <Fragment key={open.slug}>{open.content}</Fragment>
    </>
  );
}
