import { Fragment, type ReactNode } from 'react';
import { Link, useLocation, useSearchParams } from 'wouter';
import { REPORT } from '../frame/address.ts';
import './sections.css';

interface Section {
  readonly slug: string;
  readonly label: string;
  /** Only the open section's is drawn, so only its figures are asked for. */
  readonly content: ReactNode;
  /** What stands for it in the printed report. Default: the main section alone. */
  readonly printed?: ReactNode;
}

interface Props {
  readonly sections: readonly Section[];
  /** The slug of the section that opens unless the address names another. Default: the first. */
  readonly main?: string;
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
export function Sections({ sections, main = sections[0]!.slug }: Props): ReactNode {
  const [path] = useLocation();
  const [search] = useSearchParams();
  const hrefOf = useSectionHref();
  const named = (wanted: string | null): Section | undefined =>
    sections.find(({ slug }) => slug === wanted);
  const open = named(search.get('section')) ?? named(main)!;

  if (path.endsWith(`/${REPORT}`))
    return sections.map(({ slug, content, printed }) => (
      <Fragment key={slug}>{printed ?? (slug === main && content)}</Fragment>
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
