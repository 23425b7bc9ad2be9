import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { useSituation } from '../actions/situation.ts';
import { ClosingBoundary } from '../widgets/closing-boundary.tsx';
import { closeTool, useTool } from './tool-state.ts';

/** Shows the open tool, or else its children. */
export function ToolSlot({ children }: { children: ReactNode }) {
  const tool = useTool((state) => state.tool);
  const document = useSituation((situation) => situation.document?.id);
  const isLeft = tool !== undefined && tool.document !== document;
  useEffect(() => void (isLeft && closeTool()), [isLeft]);
  return tool && !isLeft ? (
    <ClosingBoundary key={tool.serial} onClose={closeTool}>
      {tool.panel}
    </ClosingBoundary>
  ) : (
    children
  );
}
