import { Pencil, Plus, X } from 'lucide-react';
import { useState } from 'react';
import type { SyntheticEvent } from 'react';
import type { Link } from '../../model/settings.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Section } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { Button, IconButton } from '../widgets/button.tsx';
import { UrlLink } from './url-link.tsx';

function CommentField({ node: { path: target, comment, value, kind } }: SectionProps) {
  const [draft, setDraft] = useState<string>();
  async function commit() {
    if (draft !== undefined && draft !== comment) await engine.run({ op: 'node.edit', target, comment: draft });
    setDraft((latest) => (latest === draft ? undefined : latest));
  }
  return (
    <textarea
      className="input note-comment"
      aria-label="Comment"
      placeholder={(value ?? kind === 'formula') ? 'Shown as its tooltip. \\V is the value.' : 'Shown as its tooltip.'}
      data-settled={draft === undefined}
      value={draft ?? comment}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={() => void commit().catch(announceError)}
      onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
    />
  );
}

function UrlForm({
  link,
  onSave,
  onClose,
}: {
  link: Link;
  onSave: (link: Link) => Promise<unknown>;
  onClose: () => void;
}) {
  const [draft, setDraft] = useState(link);
  function save(event: SyntheticEvent) {
    event.preventDefault();
    onSave({ name: draft.name.trim(), url: draft.url.trim() }).then(onClose, announceError);
  }
  const field = (key: keyof Link, label: string, placeholder: string) => (
    <input
      className="input"
      aria-label={label}
      placeholder={placeholder}
      autoFocus={key === 'url'}
      spellCheck={false}
      value={draft[key]}
      onChange={({ target }) => setDraft({ ...draft, [key]: target.value })}
    />
  );
  return (
    <form className="note-form" onSubmit={save} onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      {field('url', 'Address', 'https://')}
      {field('name', 'Title', 'Title')}
      <Button type="submit" primary disabled={draft.url.trim() === ''}>
        Keep URL
      </Button>
      <Button onClick={onClose}>Cancel</Button>
    </form>
  );
}

export function NotesSection({ node }: SectionProps) {
  const { urls } = node.settings;
  /** The position of the URL in the form, which is past the last for a new one. */
  const [edited, setEdited] = useState<number>();
  const replace = (index: number, ...links: Link[]) =>
    engine.run({ op: 'node.edit', target: node.path, urls: urls.toSpliced(index, 1, ...links) });
  return (
    <Section title="Comment and URLs">
      <CommentField node={node} />
      {urls.map((link, index) => (
        <div key={index} className="note-url">
          <UrlLink link={link} />
          <IconButton icon={Pencil} label={`Edit ${link.name || link.url}`} onClick={() => setEdited(index)} />
          <IconButton
            icon={X}
            label={`Remove ${link.name || link.url}`}
            disabled={edited !== undefined}
            onClick={() => void replace(index).catch(announceError)}
          />
        </div>
      ))}
      {edited === undefined ? (
        <Button icon={Plus} onClick={() => setEdited(urls.length)}>
          Add URL
        </Button>
      ) : (
        <UrlForm
          key={edited}
          link={urls[edited] ?? { name: '', url: '' }}
          onSave={(link) => replace(edited, link)}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Section>
  );
}
