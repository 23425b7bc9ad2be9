import { ExternalLink, Unlink } from 'lucide-react';
import { linkAddress } from '../../errors/link-address.ts';
import type { Link } from '../../model/settings.ts';
import './notes.css';

/** The address always shows, so that a name cannot disguise it. */
export function UrlLink({ link: { name, url } }: { link: Link }) {
  const href = linkAddress(url);
  const text = (
    <span className="clipped">
      {name}
      {name && ' '}
      <span className={name ? 'muted' : undefined}>{url}</span>
    </span>
  );
  return href ? (
    <a className="url-link" href={href} target="_blank" rel="noopener noreferrer" title={href}>
      <ExternalLink />
      {text}
    </a>
  ) : (
    <span className="url-link" title={`${url}\nOnly http, https and mailto addresses become links.`}>
      <Unlink />
      {text}
    </span>
  );
}
