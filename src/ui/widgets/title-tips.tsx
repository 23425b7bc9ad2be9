import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import './overlays.css';

export const TOOLTIP_DELAY = 500;
const MARGIN = 6;
const BELOW_POINTER = 18;

interface Tip {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** The nearest element with a title, or else text that is cut short. The script editor has its own hovers. */
function sourceAt(target: EventTarget | null): { element: Element; title?: string; text: string } | undefined {
  if (!(target instanceof Element) || target.closest('.monaco-editor')) return undefined;
  const titled = target.closest('[title]');
  const title = titled?.getAttribute('title');
  if (titled && title) return { element: titled, title, text: title };
  const cut = target.closest('.clipped, input.input:not(:focus)');
  if (!cut || cut.scrollWidth <= cut.clientWidth) return undefined;
  return { element: cut, text: cut instanceof HTMLInputElement ? cut.value : cut.textContent };
}

function followPointer(show: (tip?: Tip) => void): () => void {
  let source: ReturnType<typeof sourceAt>;
  let timer: number | undefined;

  function leave() {
    clearTimeout(timer);
    if (source?.title && source.element.getAttribute('title') === '')
      source.element.setAttribute('title', source.title);
    source = undefined;
    show(undefined);
  }

  function move({ target, buttons, clientX: x, clientY: y }: PointerEvent) {
    leave();
    if (buttons !== 0 || !(source = sourceAt(target))) return;
    const { element, title, text } = source;
    // An empty title keeps the browser's own tooltip away.
    if (title) element.setAttribute('title', '');
    timer = window.setTimeout(() => element.isConnected && show({ text, x, y }), TOOLTIP_DELAY);
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  window.addEventListener('pointermove', move, options);
  for (const type of ['pointerout', 'pointerdown', 'keydown', 'wheel']) window.addEventListener(type, leave, options);
  return () => {
    listening.abort();
    leave();
  };
}

/** Draws every `title` as a `Tooltip` is drawn, with no component for each row of a long list. */
export function TitleTips() {
  const [tip, setTip] = useState<Tip>();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => followPointer(setTip), []);
  useLayoutEffect(() => {
    if (!tip || !box.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = box.current;
    const below = tip.y + BELOW_POINTER;
    const top = below + height + MARGIN > innerHeight ? tip.y - height - MARGIN : below;
    style.translate = `${Math.min(tip.x, innerWidth - width - MARGIN)}px ${Math.max(top, MARGIN)}px`;
  }, [tip]);
  return tip && <div ref={box} className="tooltip title-tip" aria-hidden data-text={tip.text} />;
}
