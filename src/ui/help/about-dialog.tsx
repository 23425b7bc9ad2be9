import { description, license, version } from '../../../package.json';
import { closeFileDialog } from '../exchange/dialog-state.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import './help.css';

export default function AboutDialog() {
  return (
    <Dialog title={`Knurl ${version}`} description={`${description}.`} onClose={closeFileDialog}>
      <div className="about muted">
        <p>Your documents are kept in this browser, and nothing is sent to a server.</p>
        <p>Knurl is free software under the {license} licence. Its geometry kernel is Open CASCADE Technology.</p>
      </div>
      <div className="dialog-buttons">
        <Button onClick={closeFileDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
