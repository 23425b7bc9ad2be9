import { Button } from '../widgets/button.tsx';
import { Dialog } from '../widgets/dialog.tsx';
import { usePrompts } from './prompts.ts';

export function PromptDialog() {
  const prompt = usePrompts((state) => state.queue[0]);
  if (!prompt) return null;
  const { id, title, text, yes, no, destructive, answer } = prompt;
  return (
    <Dialog key={id} title={title} description={text} onClose={() => answer(false)}>
      <div className="dialog-buttons">
        <Button autoFocus={destructive} onClick={() => answer(false)}>
          {no}
        </Button>
        <Button autoFocus={!destructive} primary onClick={() => answer(true)}>
          {yes}
        </Button>
      </div>
    </Dialog>
  );
}
