import { useState } from 'react';
import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { usePrompts } from './prompts.ts';
import type { WaitingPrompt } from './prompts.ts';

function Question({ title, text, yes, no, other, input, destructive, answer }: WaitingPrompt) {
  const [typed, setTyped] = useState(input);
  return (
    <Dialog title={title} description={text} onClose={() => answer(other ?? false)}>
      {typed !== undefined && (
        <input
          className="input prompt-input"
          aria-label="Answer"
          autoFocus
          value={typed}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            // The key must not also press the button that gets the focus back.
            event.preventDefault();
            answer(typed);
          }}
        />
      )}
      <div className="dialog-buttons">
        {other && <Button onClick={() => answer(other)}>{other}</Button>}
        <Button autoFocus={destructive} onClick={() => answer(false)}>
          {no}
        </Button>
        <Button
          autoFocus={!destructive && typed === undefined}
          primary
          destructive={destructive}
          onClick={() => answer(typed ?? true)}
        >
          {yes}
        </Button>
      </div>
    </Dialog>
  );
}

export function PromptDialog() {
  const prompt = usePrompts((state) => state.queue[0]);
  return prompt && <Question key={prompt.id} {...prompt} />;
}
