import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../widgets/button.tsx';
import './side.css';

export interface SidePanel {
  /** Also its key. */
  readonly title: string;
  readonly icon: LucideIcon;
  readonly content: ReactNode;
  readonly narrow?: boolean;
}

interface SideStripProps {
  panels: readonly SidePanel[];
  /** The title of the panel on show. */
  open: string | undefined;
  onOpen: (title: string | undefined) => void;
  /** Buttons that open no panel. */
  children?: ReactNode;
}

/** The strip of buttons at the right of an editor, and the panel that one of them has opened. */
export function SideStrip({ panels, open, onOpen, children }: SideStripProps) {
  const current = panels.find(({ title }) => title === open);
  return (
    <>
      {current && (
        <section key={current.title} className="side-panel" data-narrow={current.narrow} aria-label={current.title}>
          {current.content}
        </section>
      )}
      <div className="side-strip" role="group" aria-label="Tools of the editor">
        {panels.map(({ title, icon }) => (
          <IconButton
            key={title}
            icon={icon}
            label={title}
            aria-pressed={title === open}
            onClick={() => onOpen(title === open ? undefined : title)}
          />
        ))}
        {children}
      </div>
    </>
  );
}
