import { CirclePause, Download, Info, TriangleAlert, X } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { listed } from '../../errors/suggestion.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { useOffline } from '../offline/offline-state.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import './documents.css';
import { rescueWork } from './rescue.ts';
import { autosave } from './store/autosave.ts';
import { useStorage } from './store/storage-state.ts';
import { switchToWorkspace } from './store/workspaces.ts';

interface BannerProps {
  icon: LucideIcon;
  /** An urgent notice stays for as long as its cause. */
  tone: 'urgent' | 'warning' | 'info';
  title: string;
  text: string;
  children?: ReactNode;
}

export function Banner({ icon: Icon, tone, title, text, children }: BannerProps) {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className="storage-notice" data-tone={tone} role={tone === 'urgent' ? 'alert' : 'status'}>
      <Icon />
      <p>
        <strong>{title}</strong> {text}
      </p>
      {children}
      <span className="spacer" />
      {tone === 'info' && <IconButton icon={X} label="Dismiss" onClick={() => setDismissed(true)} />}
    </div>
  );
}

export function RescueButton() {
  const { checkpoint, changes } = engine.committed.latest;
  const hasEngine = engine.useActivity(({ failure }) => failure === undefined);
  if (!hasEngine && !checkpoint?.outline.documents.length && changes.length === 0) return null;
  return (
    <Button icon={Download} onClick={() => void rescueWork().catch(announceError)}>
      Download your work
    </Button>
  );
}

/** What the user must know about where the work is kept. */
export function StorageNotices() {
  const { workspace, isFurtherTab, left, problem, draftProblem } = useStorage();
  const paused = engine.useActivity(({ building }) => building === 'paused');
  const updateNotice = useOffline((state) => state.updateNotice);
  return (
    <section aria-label="Notices">
      {problem !== undefined && (
        <Banner icon={TriangleAlert} tone="urgent" title="Your changes are not being kept." text={problem}>
          <RescueButton />
          {workspace !== undefined && <Button onClick={() => void autosave.retry()}>Try again</Button>}
        </Banner>
      )}
      {problem === undefined && draftProblem !== undefined && (
        <Banner
          icon={TriangleAlert}
          tone="urgent"
          title="Drafts are not being kept."
          text={`${draftProblem} Apply them before you leave.`}
        />
      )}
      {paused && (
        <Banner
          icon={CirclePause}
          tone="warning"
          title="Building the solid was stopped."
          text="The picture and measures wait for your next change."
        >
          <Button onClick={() => engine.resumeBuilding()}>Build again</Button>
        </Banner>
      )}
      {isFurtherTab && workspace !== undefined && (
        <Banner
          icon={Info}
          tone="info"
          title={`This tab is workspace ${workspace}.`}
          text="Knurl is open in another tab too. Each keeps its own documents and files, and neither changes the other’s."
        />
      )}
      {left
        .filter(({ hasUnsavedWork }) => hasUnsavedWork)
        .map(({ number, documents }) => (
          <Banner
            key={number}
            icon={Info}
            tone="info"
            title={`Workspace ${number} has unsaved work.`}
            text={
              documents.length > 0 ? `Another tab left it with ${listed(documents, 4)} open.` : 'Another tab left it.'
            }
          >
            <Button onClick={() => switchToWorkspace(number)}>Switch to it</Button>
          </Banner>
        ))}
      {updateNotice}
    </section>
  );
}
