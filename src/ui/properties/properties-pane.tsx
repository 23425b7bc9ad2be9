import { MousePointerClick } from 'lucide-react';
import { ActionButton } from '../actions/action-button.tsx';
import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import './properties.css';
import type { SectionProps } from './property.tsx';
import { plainTypeName } from '../nodes/plain-type-name.ts';
import { SECTIONS } from './sections.ts';
import { SeveralSelected } from './several-selected.tsx';

/** Nothing where it would only repeat the name, or where the type is the one that every node has. */
function typeOf({ home, kind, name, typeName }: SectionProps['node']): string | undefined {
  const type = (home?.kind ?? kind) === 'component' ? 'Component' : plainTypeName(typeName);
  return type === name || type === 'Feature' ? undefined : type;
}

function Properties({ node }: SectionProps) {
  return (
    <>
      <div className="pane-bar properties-heading">
        <NodeIcon node={node} />
        <h2 className="clipped" title={node.path}>
          {node.name}
        </h2>
        <span className="muted clipped">{typeOf(node)}</span>
        <span className="spacer" />
        <StatusMark mark={markOf(node)} withText />
        {node.kind === 'sketch' && <ActionButton id="sketch.edit" />}
        {['feature', 'joint'].includes(node.kind) && <ActionButton id="feature.edit" />}
      </div>
      <div className="pane-body">
        {SECTIONS.map(
          ({ content: Content, appliesTo }, index) =>
            (appliesTo?.(node) ?? true) && <Content key={index} node={node} />,
        )}
      </div>
    </>
  );
}

/** Shows the document itself while nothing is selected. */
export function PropertiesPane() {
  const selected = useSelection((state) => state.selected);
  const document = useSituation((situation) => situation.document?.id);
  const several = useSelection((state) => state.all.length > 1);
  const node = useView('details', { id: selected });
  return (
    <section className="pane" aria-label="Properties">
      {several ? (
        <SeveralSelected />
      ) : node ? (
        <Properties key={`${document} ${node.id}`} node={node} />
      ) : (
        <EmptyState icon={MousePointerClick} title="Properties">
          Open a document, then select something in the tree or on the part.
        </EmptyState>
      )}
    </section>
  );
}
