/** `Pad.1:end|Hole.1:wall` reads as `Pad.1 end / Hole.1 wall`. An imported face drops the mark of its file. */
export const plainName = (name: string) =>
  name
    .replace(/face\((\d+) of \w+\)/g, 'face $1')
    .replaceAll(':', ' ')
    .replaceAll('|', ' / ');
