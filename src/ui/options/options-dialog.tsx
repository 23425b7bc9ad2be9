import { Tabs } from 'radix-ui';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { useView } from '../engine/use-view.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { NumbersPage } from './numbers-page.tsx';
import './options.css';
import { UnitsPage } from './units-page.tsx';
import { WorkbenchPage } from './workbench-page.tsx';

const PAGES = [
  ['Units', UnitsPage],
  ['Numbers', NumbersPage],
  ['Workbench', WorkbenchPage],
] as const;

export function OptionsDialog() {
  const options = useView('options', {});
  return (
    <Dialog
      title="Options"
      description="They apply at once and are kept in this browser. How a value is shown never changes it."
      onClose={closeDialog}
    >
      <Tabs.Root className="options" defaultValue="Units" orientation="vertical">
        <Tabs.List className="side-list" aria-label="Groups of options">
          {PAGES.map(([title]) => (
            <Tabs.Trigger key={title} value={title}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {PAGES.map(([title, Page]) => (
          <Tabs.Content key={title} className="options-page" value={title} tabIndex={-1}>
            {options && <Page options={options} />}
          </Tabs.Content>
        ))}
      </Tabs.Root>
      <div className="dialog-buttons">
        <Button primary onClick={closeDialog}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
