import { Check } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import type { ComponentProps } from 'react';
import { showKeys } from '../actions/keys.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Tooltip } from '../widgets/tooltip.tsx';
import { chooseTool, toggleConstruction } from './editing/commands.ts';
import { isConstraintTool } from './editing/constraining.ts';
import { isShapeTool } from './editing/shapes.ts';
import { ConstructionIcon } from './icons.ts';
import { enqueue } from './in-turn.ts';
import { finishSketch } from './opening.ts';
import { focusSurface, useSketcher } from './sketcher-state.ts';
import type { Tool } from './sketcher-state.ts';
import { ALL_TOOLS, TOOLS } from './tools.ts';

function Toggle({ run, ...button }: ComponentProps<typeof IconButton> & { run: () => unknown }) {
  return (
    <Toolbar.Button asChild>
      <IconButton
        {...button}
        onClick={() => {
          enqueue(run);
          focusSurface();
        }}
      />
    </Toolbar.Button>
  );
}

export function SketchToolbar() {
  const inHand = useSketcher((state) => state.tool);
  const construction = useSketcher((state) => state.construction);
  const buttons = (tools: readonly Tool[]) =>
    tools.map((tool) => {
      const { label, icon, shortcut } = TOOLS[tool];
      const keys = shortcut ? showKeys(shortcut) : 'Esc';
      return (
        <Toggle key={tool} {...{ label, icon, keys }} aria-pressed={tool === inHand} run={() => chooseTool(tool)} />
      );
    });
  const separator = <Toolbar.Separator className="toolbar-separator" />;
  return (
    <Toolbar.Root className="sketch-toolbar" aria-label="Sketch tools">
      {buttons(['select', ...ALL_TOOLS.filter(isShapeTool)])}
      <Toggle
        label="Construction"
        icon={ConstructionIcon}
        keys="Q"
        aria-pressed={construction}
        run={toggleConstruction}
      />
      {separator}
      {buttons(['dimension', 'radius'])}
      {separator}
      {buttons(ALL_TOOLS.filter(isConstraintTool))}
      <Tooltip text="Finish the sketch" keys={showKeys('Mod+Enter')}>
        <Toolbar.Button asChild>
          <Button primary icon={Check} onClick={() => enqueue(finishSketch)}>
            Finish
          </Button>
        </Toolbar.Button>
      </Tooltip>
    </Toolbar.Root>
  );
}
