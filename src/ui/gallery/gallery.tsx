import { closeDialog } from '../dialogs/dialog-state.ts';
import { openSample } from '../documents/samples.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { SAMPLES } from './catalogue.ts';
import './gallery.css';

function open(name: string) {
  closeDialog();
  openSample(name).catch(announceError);
}

export function Gallery() {
  return (
    <Dialog title="Samples" description="Each opens beside your own work." onClose={closeDialog}>
      <ul className="gallery">
        {SAMPLES.map(({ name, title, text }) => (
          <li key={name}>
            <button type="button" onClick={() => open(name)}>
              <img src={`samples/${name}.png`} alt="" width={480} height={280} />
              <strong>{title}</strong>
              <span className="muted">{text}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
