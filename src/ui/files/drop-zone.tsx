import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { droppedFiles } from '../documents/disk.ts';
import { announceError } from '../messages/message-log.ts';
import { addFiles } from './add-files.ts';
import './files.css';

/** Takes files that are dropped anywhere on the page, before an editor or the browser would. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Every element that the pointer passes fires its own enter and leave.
    let depth = 0;
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      const onDrag = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        depth = { dragenter: depth + 1, dragover: depth, dragleave: Math.max(0, depth - 1), drop: 0 }[type];
        setHovering(depth > 0);
        if (type === 'drop') droppedFiles(event.dataTransfer).then(addFiles).catch(announceError);
      };
      window.addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div className="drop-zone">
      <div>
        <FileUp />
        <strong>Drop to add to the workspace</strong>
        <p className="muted">
          Documents open, zips are unpacked, a STEP file becomes a body, and a table’s file brings its table up to date.
        </p>
      </div>
    </div>
  );
}
