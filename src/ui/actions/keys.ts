import type { Action } from './action.ts';

const KEY_NAMES: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  Escape: 'Esc',
  'Shift+?': '?',
};

export function showKeys(shortcut: string): string {
  const keys = Object.entries(KEY_NAMES).reduce((text, [key, name]) => text.replace(key, name), shortcut);
  if (!/Mac|iPhone|iPad/.test(navigator.userAgent)) return keys.replace('Mod', 'Ctrl');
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
  const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : (place ?? event.key.replace(' ', 'Space'));
  const modifiers = [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...modifiers.filter(Boolean), key].join('+');
}
