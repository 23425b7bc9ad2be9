import { Fragment, useEffect } from 'react';
import type { ReactNode } from 'react';
import { useSituation } from '../actions/situation.ts';
import { closeTool, useTool } from './tool-state.ts';

/** Shows the open tool, or else its children. */
export function ToolSlot({ children }: { children: ReactNode }) {
  const tool = useTool((state) => state.tool);
  const document = useSituation((situation) => situation.document?.id);
  const isLeft = tool !== undefined && tool.document !== document;
  useEffect(() => void (isLeft && closeTool()), [isLeft]);
  return tool && !isLeft ? <Fragment key={tool.serial}>{tool.panel}</Fragment> : children;
}
