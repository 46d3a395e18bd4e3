import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { copyText } from '../download.ts';
import { Button } from './button.tsx';

const TICK_MS = 1500;

export function CopyButton({ label, text }: { label: string; text: () => string }): ReactNode {
  const [copied, setCopied] = useState(false);

  function copy(): void {
    copyText(text());
    setCopied(true);
    setTimeout(() => setCopied(false), TICK_MS);
  }

  return <Button icon={copied ? Check : Copy} label={copied ? 'Copied' : label} onClick={copy} />;
}
