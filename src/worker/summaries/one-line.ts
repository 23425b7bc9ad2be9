const MOST_CHARACTERS = 300;

/** Text for a row, which has room for neither line breaks nor a whole long script. */
export function oneLine(text: string): string {
  const line = text.slice(0, MOST_CHARACTERS).replace(/\s*[\r\n]\s*/g, ' ');
  return text.length > MOST_CHARACTERS ? `${line}…` : line;
}
