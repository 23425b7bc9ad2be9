import { Trash2 } from 'lucide-react';
import { useEffect } from 'react';
import { listed } from '../../errors/suggestion.ts';
import { askUser } from '../dialogs/prompts.ts';
import { useStorage } from '../documents/store/storage-state.ts';
import type { LeftWorkspace } from '../documents/store/storage-state.ts';
import { deleteWorkspace, findLeftWorkspaces, switchToWorkspace } from '../documents/store/workspaces.ts';
import { announceError } from '../messages/message-log.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Tooltip } from '../widgets/tooltip.tsx';

const contentsOf = ({ documents }: LeftWorkspace) => (documents.length > 0 ? listed(documents, 4) : 'no open document');

async function remove(workspace: LeftWorkspace): Promise<void> {
  const { number, hasUnsavedWork } = workspace;
  const text = `It has ${contentsOf(workspace)}. Its files${hasUnsavedWork ? ', revisions and unsaved work' : ' and revisions'} will be gone for good.`;
  if (!(await askUser({ title: `Delete workspace ${number}?`, text, yes: 'Delete', no: 'Keep it', destructive: true })))
    return;
  if (!(await deleteWorkspace(number)))
    announceError(`Workspace ${number} is open in another tab, and was not deleted.`);
  await findLeftWorkspaces();
}

/** Where the work is kept, and the workspaces that other tabs have left. */
export function WorkspaceSwitch() {
  const { workspace, left, problem, isFurtherTab } = useStorage();
  useEffect(() => {
    if (workspace !== undefined) findLeftWorkspaces().catch(() => undefined);
  }, [workspace]);
  const isOnly = workspace === 1 && left.length === 0 && !isFurtherTab;
  return (
    <>
      <span className="muted clipped">
        {problem !== undefined
          ? 'Not kept in this browser'
          : `Kept in this browser${isOnly ? '' : ` as workspace ${workspace}`}`}
      </span>
      {left.map((other) => (
        <span key={other.number} className="left-workspace">
          <Tooltip text={`It has ${contentsOf(other)}.`}>
            <Button quiet onClick={() => switchToWorkspace(other.number)}>
              Go to workspace {other.number}
            </Button>
          </Tooltip>
          <IconButton
            icon={Trash2}
            label={`Delete workspace ${other.number}`}
            onClick={() => void remove(other).catch(announceError)}
          />
        </span>
      ))}
    </>
  );
}
