import type { Action } from './action.ts';

const ON_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function showKeys(shortcut: string): string {
  const keys = shortcut.replace('ArrowUp', '↑').replace('ArrowDown', '↓');
  if (!ON_MAC) return keys.replace('Mod', 'Ctrl');
  return keys.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥');
}

export function keysOf({ shortcut, paneKeys }: Action): string | undefined {
  const first = typeof shortcut === 'string' ? shortcut : (shortcut?.[0] ?? paneKeys);
  return first && showKeys(first);
}

/** A key press, written as shortcuts are. */
export function shortcutOf(event: KeyboardEvent): string {
  // Shift, Alt and non-Latin layouts change the character, so the key's place decides for those.
  const place = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : (place ?? event.key);
  const modifiers = [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...modifiers.filter(Boolean), key].join('+');
}
