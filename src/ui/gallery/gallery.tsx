import { openSample } from '../documents/samples.ts';
import { closeFileDialog } from '../exchange/dialog-state.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { SAMPLES } from './catalogue.ts';
import './gallery.css';

function open(name: string) {
  closeFileDialog();
  openSample(name).catch(announceError);
}

export function Gallery() {
  return (
    <Dialog title="Samples" description="Each opens beside your own work." onClose={closeFileDialog}>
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
        <Button onClick={closeFileDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
