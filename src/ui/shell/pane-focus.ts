/** Moves the keyboard's focus between the panes, and catches it when what held it has gone. */
import { useEffect } from 'react';

const SKETCH = '.sketch-surface';

/** In the order of F6, each with what takes the focus at first, if that is not its first control. */
const PANES = [
  { pane: '.workbench > header', home: '[role=menubar]' },
  { pane: '#tree', home: '[role=tree]' },
  { pane: '#viewport', home: `.tour [data-look=primary], ${SKETCH}` },
  { pane: '#properties', home: 'input:enabled' },
  { pane: '#dock', home: '[role=tab][aria-selected=true]' },
];

const CONTROL = ':is(button, input, select, textarea):enabled:not([tabindex="-1"]), a[href], [tabindex="0"]';

/** What last had the focus in each pane. */
const latest: (HTMLElement | undefined)[] = [];

const paneOf = (element: Element | null) => PANES.findIndex(({ pane }) => element?.closest(pane));

/** Gives whether the pane had anything to focus. */
function enter(index: number): boolean {
  const { pane, home } = PANES[index]!;
  const within = (selector: string) => document.querySelector(pane)?.querySelectorAll<HTMLElement>(selector) ?? [];
  // Focus would show a tab again, and select the row of a field.
  const former = latest[index]?.closest('[role=tab], [role=row]:not([aria-current=true])') ? undefined : latest[index];
  return [former, ...within(home), ...within(CONTROL)].some((candidate) => {
    candidate?.focus();
    return paneOf(document.activeElement) === index;
  });
}

export function focusPane(step: 1 | -1): void {
  const from = Math.max(0, paneOf(document.activeElement));
  for (let distance = 1; distance <= PANES.length; distance++) {
    if (enter((from + PANES.length + step * distance) % PANES.length)) return;
  }
}

/** When a tool or a sketch closes, the first field of the properties would swallow the keys that follow. */
function recover(index: number): void {
  const isOnStage = ['#viewport', '#properties'].includes(PANES[index]!.pane);
  const refuges = isOnStage ? ['form.tool', SKETCH, '[role=tree]'] : [];
  const [refuge] = refuges.flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? []);
  if (refuge) refuge.focus({ preventScroll: true });
  else enter(index);
}

/** Follows the focus, and catches it only after a key: a pointer needs none. */
function keepFocus(signal: AbortSignal): void {
  let [current, byKeys] = [-1, false];
  const isLost = () => byKeys && document.activeElement === document.body && !latest[current]?.checkVisibility();
  function catchFocus() {
    // A dialog or a menu that is closing gives the focus back by itself.
    if (current >= 0 && isLost()) setTimeout(() => isLost() && recover(current), 30);
  }
  const changes = new MutationObserver(catchFocus);
  function setByKeys(now: boolean) {
    byKeys = now;
    if (now) changes.observe(document.body, { childList: true, subtree: true });
    else changes.disconnect();
  }
  function onFocus({ target }: FocusEvent) {
    if (target instanceof HTMLElement && paneOf(target) >= 0) latest[(current = paneOf(target))] = target;
  }
  const options = { capture: true, passive: true, signal };
  addEventListener('focusin', onFocus, options);
  addEventListener('focusout', catchFocus, options);
  addEventListener('keydown', () => setByKeys(true), options);
  for (const event of ['pointerdown', 'wheel']) addEventListener(event, () => setByKeys(false), options);
  signal.addEventListener('abort', () => setByKeys(false));
}

export function useFocusKeeping(): void {
  useEffect(() => {
    const keeping = new AbortController();
    keepFocus(keeping.signal);
    return () => keeping.abort();
  }, []);
}
