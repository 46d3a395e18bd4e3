import { useEffect, useState, type ReactNode } from 'react';

interface Template {
  readonly label: string;
  readonly url: string;
}

/** A link to an example file of each kind. */
export function Templates(): ReactNode {
  const [templates, setTemplates] = useState<readonly Template[]>([]);

  useEffect(() => {
    fetch('/api/templates')
      .then((response) => (response.ok ? (response.json() as Promise<Template[]>) : []))
      .then(setTemplates, () => setTemplates([]));
  }, []);

  if (templates.length === 0) return null;
  return (
    <p className="templates">
      <span className="soft">Templates</span>
      {templates.map(({ label, url }) => (
        <a key={url} href={url} download>
          {label}
        </a>
      ))}
    </p>
  );
}
