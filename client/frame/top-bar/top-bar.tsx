import type { ReactNode } from 'react';
import { Link } from 'wouter';
import mark from '../../styles/mark.svg';
import { UserMenu } from './user-menu.tsx';
import './top-bar.css';

export function TopBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className="top-bar screen-only">
      <button
        type="button"
        className="skip"
        onClick={() => document.getElementById('main')?.focus()}
      >
        Skip to the content
      </button>
      <Link href="/" className="home-link" title="All books">
        <img src={mark} alt="All books" width={24} height={24} />
      </Link>
      {children}
      <UserMenu />
    </header>
  );
}
