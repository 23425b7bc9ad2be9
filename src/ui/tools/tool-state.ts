import type { ReactElement } from 'react';
import { create } from 'zustand';

interface OpenTool {
  readonly serial: number;
  /** It closes when another document comes forward. */
  readonly document: number;
  readonly panel: ReactElement;
}

/** A tool takes the place of the properties, so that the tree and the part stay free to be picked from. */
export const useTool = create<{ tool?: OpenTool }>(() => ({}));

let lastSerial = 0;

export function openTool(document: number, panel: ReactElement): void {
  useTool.setState({ tool: { serial: ++lastSerial, document, panel } });
}

export const closeTool = () => useTool.setState({ tool: undefined });
