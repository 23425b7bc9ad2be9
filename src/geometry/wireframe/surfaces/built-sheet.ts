import { MM_PER_METRE, refuse, showLength, toMetres } from '../../inputs.ts';
import { areaOf, bulkOf } from '../../occt/moments.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { deflectionFor, tessellate } from '../../occt/tessellation.ts';
import { Chain } from '../curves/chain.ts';
import type { Probe, Sheet, SheetMesh } from '../sheet.ts';
import { spansOf } from './edges.ts';
import { domainsOf, freeEdges } from './faces.ts';
import { ShapeProbe } from './shape-probe.ts';
import { enclosed } from './solids.ts';

type WithShape = <T>(work: (scope: Scope, shape: Shape) => T) => T;

const rimLength = (scope: Scope, shape: Shape) =>
  spansOf(scope, freeEdges(scope, shape)).reduce((sum, span) => sum + new Chain([span]).length, 0);

function meshOf(scope: Scope, shape: Shape): SheetMesh {
  const { positions, normals, triangles, edgePoints } = tessellate(scope, shape, deflectionFor(scope, shape, 'screen'));
  return { positions, normals, triangles, edgePoints };
}

/** It asks for its shape each time, so it outlasts the cache. */
export class BuiltSheet implements Sheet {
  constructor(private readonly withShape: WithShape) {}

  centroid() {
    return this.withShape((scope, shape) => {
      const { centre, area } = areaOf(scope, shape);
      return { centre: toMetres(centre), area: area / MM_PER_METRE ** 2 };
    });
  }

  perimeter(): number {
    return this.withShape(rimLength);
  }

  volume(): number {
    return this.withShape((scope, shape) => {
      const rim = rimLength(scope, shape);
      if (rim > 0) refuse(`The surface is not closed: it has ${showLength(rim * MM_PER_METRE)} of free edges.`);
      return (
        enclosed(scope, domainsOf(scope, shape)).reduce(
          (sum, { shell, hollow }) => sum + (hollow ? -1 : 1) * Math.abs(bulkOf(scope, shell).volume),
          0,
        ) /
        MM_PER_METRE ** 3
      );
    });
  }

  domainCount(): number {
    return this.withShape((scope, shape) => domainsOf(scope, shape).length);
  }

  probe<T>(work: (probe: Probe) => T): T {
    return this.withShape((scope, shape) => work(new ShapeProbe(scope, shape)));
  }

  mesh(): SheetMesh {
    return this.withShape(meshOf);
  }
}
