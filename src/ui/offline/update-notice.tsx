import { RefreshCw } from 'lucide-react';
import { useState } from 'react';
import { wouldLoseWork } from '../documents/start.ts';
import { Banner } from '../documents/storage-notices.tsx';
import { autosave } from '../documents/store/autosave.ts';
import { engine } from '../engine/engine.ts';
import { useRecording } from '../recording/recording-state.ts';
import { useTool } from '../tools/tool-state.ts';
import { Button } from '../widgets/button.tsx';

/** Long enough for the value that the click has just entered. A reload long after the click would be a surprise. */
const PATIENCE_MILLISECONDS = 3000;

const isWorking = () => engine.useActivity.getState().running > 0;

function settled(): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      end();
      resolve();
    };
    const end = engine.useActivity.subscribe(() => isWorking() || finish());
    setTimeout(finish, isWorking() ? PATIENCE_MILLISECONDS : 0);
  });
}

/** Stores what can be stored, and says what a reload would still lose. */
async function obstacle(): Promise<string | undefined> {
  await settled();
  if (autosave.isBehind) await autosave.keep(engine.committed.latest);
  if (isWorking()) return 'Knurl is still working. Let it finish, or stop it, and then reload.';
  if (useTool.getState().tool) return 'Finish or cancel the open tool first.';
  if (useRecording.getState().isOn) return 'Stop and save the recording first.';
  if (wouldLoseWork()) return 'Your work is not being kept, so save it, and then reload from the browser.';
  return undefined;
}

export function UpdateNotice() {
  const [text, setText] = useState('Reload when it suits you. Documents and drafts come back, but not the undo steps.');
  async function reload() {
    const reason = await obstacle();
    if (reason === undefined) location.reload();
    else setText(reason);
  }
  return (
    <Banner icon={RefreshCw} tone="info" title="A new version of Knurl is ready." text={text}>
      <Button onClick={() => void reload()}>Reload</Button>
    </Banner>
  );
}
