import { useEffect } from 'react';
import { ACTIONS } from './all-actions.ts';
import { shortcutOf } from './keys.ts';
import { perform } from './situation.ts';

const TEXT_ENTRY = 'textarea, select, input:not([type=checkbox], [type=range]), .monaco-editor, [role=grid]';

function onKeyDown(event: KeyboardEvent) {
  const { target } = event;
  const pressed = shortcutOf(event);
  // The browser's own help would be a surprise, even where there is none of ours.
  if (pressed === 'F1') event.preventDefault();
  if (!(target instanceof HTMLElement) || target.closest('[role=dialog], [role=menu]')) return;
  const action = ACTIONS.find(({ shortcut }) => [shortcut].flat().includes(pressed));
  if (!action || target.closest(`[data-own-keys~="${pressed}"]`)) return;
  // A key with Alt starts no edit in a grid.
  const isTyping = target.closest(TEXT_ENTRY) && !(target.matches('[role=grid]') && /^Alt\+.$/.test(pressed));
  if (isTyping && !action.whileTyping) {
    // A field with nothing typed into it has nothing of its own to undo.
    if (!(target.matches('[data-settled=true], select') && pressed.startsWith('Mod+'))) return;
  }
  event.preventDefault();
  event.stopPropagation();
  if (action.whileTyping && !action.fromFocus && target.matches('[data-settled=false]')) {
    // Leaving the field commits it, so that Save takes what the user sees.
    target.blur();
  }
  void perform(action);
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);
}
