import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { useSharing } from './actions.ts';
import './share.css';

const close = () => useSharing.setState({ shared: undefined });

function LinkDialog({ name, link }: { name: string; link: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copying, setCopying] = useState<'done' | 'refused'>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setCopying('done');
    } catch {
      field.current?.select();
      setCopying('refused');
    }
  }
  const description =
    'The design is in the link itself, and nothing is uploaded. Whoever opens it gets a copy as it is now, with its design tables but without other files.';
  return (
    <Dialog title={`Share ${name}`} description={description} onClose={close}>
      <input
        ref={field}
        className="input share-link"
        aria-label="Link"
        readOnly
        value={link}
        onFocus={({ target }) => target.select()}
      />
      <p className="muted" role="status">
        {copying === 'refused'
          ? 'The browser refused to copy. The link is selected, so copy it with the keyboard.'
          : `${link.length.toLocaleString('en')} characters`}
      </p>
      <div className="dialog-buttons">
        <Button onClick={close}>Close</Button>
        <Button primary autoFocus icon={copying === 'done' ? Check : Copy} onClick={() => void copy()}>
          {copying === 'done' ? 'Copied' : 'Copy link'}
        </Button>
      </div>
    </Dialog>
  );
}

export function ShareDialog() {
  const { shared } = useSharing();
  return shared && <LinkDialog {...shared} />;
}
