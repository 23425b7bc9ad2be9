import type { IMarkdownString } from 'monaco-editor/editor';
import type { Explanation } from '../../../language/services/hover.ts';

/** Monaco's hovers take only Markdown, in which names and comments must not become links or pictures. */
export function asText(text: string): IMarkdownString {
  return {
    value: text
      .trim()
      .replace(/[!-/:-@[-`{-~]/g, '\\$&')
      .replace(/\s*\n\s*/g, '  \n'),
  };
}

function asCode(text: string): IMarkdownString {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return { value: `${fence}ekl\n${text}\n${fence}` };
}

export function explanationBlocks({ heading, notes, example }: Explanation): IMarkdownString[] {
  const shown = example && `${example.script}\n// ${example.prints.replaceAll('\n', '\n// ')}`;
  return [asCode(heading), ...notes.map(asText), ...(shown ? [asCode(shown)] : [])];
}
