import type { ComponentType } from 'react';
import type { NodeDetails } from '../../worker/views/details.ts';
import { HOLE_KINDS } from '../features/feature-kinds.ts';
import { HoleSection } from '../features/hole-section.tsx';
import { FormatSection } from '../formats/format-section.tsx';
import { LoopSection } from '../generative/loop-section.tsx';
import { MaterialSection } from '../materials/material-section.tsx';
import { NotesSection } from '../notes/notes-section.tsx';
import { TriggerSection } from '../reactions/trigger-section.tsx';
import {
  ComponentSection,
  ExternalSection,
  ProductPropertiesSection,
  TotalMassSection,
} from '../products/sections.tsx';
import { GeometrySection } from '../wireframe/geometry-section.tsx';
import { WIREFRAME_ICONS } from '../wireframe/icons.ts';
import { InstanceSection, TemplateSection } from '../templates/sections.tsx';
import { AllowedValuesSection } from './allowed-values-section.tsx';
import { AppearanceSection } from './appearance-section.tsx';
import { GeneralSection } from './general-section.tsx';
import { LimitsSection } from './limits-section.tsx';
import { LinksSection } from './links-section.tsx';
import { MeasuresSection } from './measures-section.tsx';
import { ParametersSection } from './parameters-section.tsx';
import { ProblemsSection } from './problems-section.tsx';
import type { SectionProps } from './property.tsx';
import { ScriptSection } from './script-section.tsx';
import { UpdateSection } from './update-section.tsx';
import { ValueSection } from './value-section.tsx';

interface PropertySection {
  readonly content: ComponentType<SectionProps>;
  /** Without it the section is for every node. */
  readonly appliesTo?: (node: NodeDetails) => boolean;
}

/** From top to bottom. */
export const SECTIONS: readonly PropertySection[] = [
  { content: ProblemsSection, appliesTo: ({ problems }) => problems.length > 0 },
  { content: ValueSection },
  { content: TriggerSection, appliesTo: ({ kind }) => kind === 'reaction' },
  { content: ExternalSection, appliesTo: ({ external }) => external === true },
  { content: ComponentSection, appliesTo: ({ typeName, kind }) => typeName === 'Product' && kind !== 'product' },
  { content: LoopSection, appliesTo: ({ kind }) => kind === 'loop' },
  { content: ScriptSection, appliesTo: ({ body }) => body !== undefined },
  {
    content: HoleSection,
    appliesTo: ({ typeName, home }) => !home && HOLE_KINDS.some(({ type }) => type === typeName),
  },
  { content: ParametersSection, appliesTo: ({ parameters }) => parameters.total > 0 },
  { content: GeometrySection, appliesTo: ({ typeName, kind }) => typeName in WIREFRAME_ICONS && kind !== 'plane' },
  { content: TemplateSection, appliesTo: ({ kind }) => kind === 'template' },
  { content: InstanceSection, appliesTo: ({ kind }) => kind === 'user-feature' },
  { content: MaterialSection, appliesTo: ({ kind, path }) => ['part', 'body'].includes(kind) || path === 'Material' },
  { content: MeasuresSection, appliesTo: ({ measurable }) => measurable },
  { content: TotalMassSection, appliesTo: ({ typeName }) => typeName === 'Product' },
  { content: ProductPropertiesSection, appliesTo: ({ typeName, kind }) => typeName === 'Product' || kind === 'part' },
  { content: LinksSection },
  { content: LimitsSection },
  { content: AllowedValuesSection },
  { content: UpdateSection },
  { content: AppearanceSection },
  { content: GeneralSection },
  { content: NotesSection },
  { content: FormatSection },
];
