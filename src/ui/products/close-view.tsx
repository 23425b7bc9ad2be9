import { closeEditor } from '../dock/dock-state.ts';
import type { EditorTab } from '../dock/dock-state.ts';
import { Button } from '../widgets/button.tsx';

export function CloseView({ tab }: { tab: EditorTab }) {
  return <Button onClick={() => void closeEditor(tab)}>Close</Button>;
}
