import { description, license, version } from '../../../package.json';
import { closeDialog } from '../dialogs/dialog-state.ts';
import { useOffline } from '../offline/offline-state.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import './help.css';

export default function AboutDialog() {
  const isKept = useOffline((state) => state.isKept);
  return (
    <Dialog title={`Knurl ${version}`} description={`${description}.`} onClose={closeDialog}>
      <div className="about muted">
        <p>Your documents are kept in this browser, and nothing is sent to a server.</p>
        <p>
          {isKept
            ? 'This browser holds all of Knurl, so it works offline.'
            : 'This browser does not hold Knurl for offline use yet.'}
        </p>
        <p>
          Knurl is free software under the {license} licence. Its geometry kernel is Open CASCADE Technology, and its
          sketch solver is FreeCAD’s PlaneGCS. Both are under the LGPL.
        </p>
        <p>
          <a href="licences.txt" target="_blank">
            Licences and sources
          </a>
        </p>
      </div>
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
