const MOST_CHARACTERS = 300;

/** Text for a row, which has room for neither line breaks nor a whole long script. */
export function oneLine(text: string): string {
  const line = text.slice(0, MOST_CHARACTERS).replace(/\s*[\r\n]\s*/g, ' ');
  return text.length > MOST_CHARACTERS ? `${line}…` : line;
}

const QUOTED_OR_COMMENT = /("[^"]*"|`[^`]*`)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** In a row a comment would take the script's room, and seem to run on over the lines after it. */
export const withoutComments = (script: string) => script.replace(QUOTED_OR_COMMENT, '$1').trim();
