import { z } from 'zod';
import type { Condition } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { PlacedFigure } from '../../geometry/exact/figure.ts';
import { refuse } from '../../geometry/inputs.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import { Intrinsic, Parameter } from '../../model/parameter.ts';
import { BOOLEAN } from '../../units/value.ts';
import { makersOfTargets, sourcesOf } from '../measure/target.ts';
import { conditionAfter, Modeller } from '../modeller.ts';
import { idOf, living, pathOf } from '../references.ts';
import { Shape } from '../shape.ts';
import { definitionNamed, WIREFRAME_TYPES } from './definitions.ts';
import type { Definition } from './definitions.ts';
import { givenOf } from './given.ts';
import { inputsField, readSources, targetsIn, writeSources } from './inputs.ts';
import type { Sources } from './inputs.ts';

/** A point, a line, a plane or a spline that follows what it was made from. */
export class WireframeFeature extends Shape {
  given: Sources = {};

  constructor(
    document: Document,
    name: string,
    readonly definition: Definition,
  ) {
    super(document, name);
    for (const { path, type, initial } of definition.attributes) this.adopt(new Intrinsic(this, path, type, initial));
    this.adopt(new Parameter(document, 'Activity', BOOLEAN, true));
  }

  get kind(): string {
    return 'wireframe';
  }

  get typeName(): string {
    return this.definition.type === 'Spline' ? 'Curve' : this.definition.type;
  }

  get switchedOn(): boolean {
    return this.parameter('Activity').value === true;
  }

  protected get sources(): readonly Node[] {
    return sourcesOf(targetsIn(this.given));
  }

  protected get references(): readonly Node[] {
    return living([...this.sources, ...makersOfTargets(this.document, targetsIn(this.given))]);
  }

  describe(fingerprint: Fingerprint): void {
    const { definition, given } = this;
    fingerprint.text(JSON.stringify([definition.type, definition.name, writeSources(definition, given, idOf)]));
  }

  standsOn(sources: Sources): boolean {
    const identity = (own: Sources) => JSON.stringify(writeSources(this.definition, own, idOf));
    return identity(sources) === identity(this.given);
  }

  /** May throw `Pending`. */
  figureIn(host: Host, modeller = new Modeller(host)): PlacedFigure {
    return modeller.once(this, () => {
      if (!this.switchedOn) refuse('It is switched off.');
      return this.definition.figure(givenOf(this.given, (own) => this.number(own), modeller));
    });
  }

  override condition(host: Host): Condition {
    if (this.troubled) return super.condition(host);
    return !this.switchedOn ? { status: 'inactive', problems: [] } : conditionAfter(this, () => this.figureIn(host));
  }
}

export const wireframeKind = defineKind(
  'wireframe',
  { type: z.enum(WIREFRAME_TYPES), definition: z.string(), inputs: inputsField.optional() },
  {
    create: (document, name, fields) =>
      new WireframeFeature(document, name, definitionNamed(fields.type, fields.definition)),
    resolve(feature, { inputs = {} }) {
      feature.given = readSources(feature.document, feature.definition, inputs, {});
    },
    save({ definition, given }) {
      const inputs = writeSources(definition, given, pathOf);
      const { type, name } = definition;
      return { type, definition: name, inputs: Object.keys(inputs).length > 0 ? inputs : undefined };
    },
  },
);
