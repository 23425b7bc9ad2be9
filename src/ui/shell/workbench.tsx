import { Tooltip } from 'radix-ui';
import { useSituationUpdates } from '../actions/situation.ts';
import { useShortcuts } from '../actions/use-shortcuts.ts';
import { DialogSlot } from '../dialogs/dialog-slot.tsx';
import { PromptDialog } from '../dialogs/prompt-dialog.tsx';
import { StorageNotices } from '../documents/storage-notices.tsx';
import { DropZone } from '../files/drop-zone.tsx';
import { Palette } from '../palette/palette.tsx';
import { ShareDialog } from '../share/share-dialog.tsx';
import { TitleTips, TOOLTIP_DELAY } from '../widgets/title-tips.tsx';
import { EngineStatus } from './engine-status.tsx';
import { Layout } from './layout.tsx';
import { useFocusKeeping } from './pane-focus.ts';
import './shell.css';
import { TitleBar } from './title-bar.tsx';
import { Toolbar } from './toolbar.tsx';

/** Apart from `Workbench`, so that a change of selection does not render every pane. */
function Actions() {
  useSituationUpdates();
  useShortcuts();
  useFocusKeeping();
  return <Palette />;
}

export function Workbench() {
  return (
    <Tooltip.Provider delayDuration={TOOLTIP_DELAY}>
      <div className="workbench">
        <header>
          <TitleBar />
          <Toolbar />
          <EngineStatus />
        </header>
        <StorageNotices />
        <main>
          <Layout />
        </main>
      </div>
      <Actions />
      <DialogSlot />
      <PromptDialog />
      <ShareDialog />
      <DropZone />
      <TitleTips />
    </Tooltip.Provider>
  );
}
