import init from 'replicad-opencascadejs';
import { KnurlError } from '../errors/knurl-error.ts';
import { BuiltSolid } from './built-solid.ts';
import { writeGlb } from './exchange/glb.ts';
import { writeStep } from './exchange/step-writer.ts';
import { writeStl } from './exchange/stl.ts';
import { MM_PER_METRE, refuse, toMetres } from './inputs.ts';
import type { Build, ExportedBody, ExportedSurface, ExportFormat, Kernel, MeasureTarget, Solid } from './kernel.ts';
import { angleOf } from './measure/angle.ts';
import { measureFigure } from './measure/figure-measures.ts';
import { resolveOne } from './naming/references.ts';
import { Topology } from './naming/topology.ts';
import { figureShape } from './occt/figure-shape.ts';
import { Instance } from './occt/instance.ts';
import { meshOf } from './occt/mesh.ts';
import { gapBetween } from './occt/properties.ts';
import type { Oc, Scope, Shape } from './occt/scope.ts';
import type { ImportStep, Step } from './recipe.ts';
import { OcctSpace } from './space/occt-space.ts';
import { StepCache } from './step-cache.ts';
import { Wear } from './wear.ts';
import { SurfaceCache } from './wireframe/surfaces/surface-cache.ts';

function instantiate(module: WebAssembly.Module | undefined): Promise<Oc> {
  const quiet = { print: () => undefined, printErr: () => undefined };
  if (!module) return init(quiet);
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => {
      WebAssembly.instantiate(module, imports).then(receive).catch(reject);
    };
    init({ ...quiet, instantiateWasm }).then(resolve, reject);
  });
}

export class OcctKernel implements Kernel {
  /** Set once the instance should be replaced, and never in the middle of a synchronous run. */
  wornOut = false;
  readonly sheets: SurfaceCache;
  readonly space: OcctSpace;
  private readonly instance: Instance;
  private readonly cache: StepCache;
  private reviewing = false;

  static async start(module: WebAssembly.Module | undefined, memoryLimit: number): Promise<OcctKernel> {
    return new OcctKernel(await instantiate(module), new Wear(memoryLimit));
  }

  private constructor(
    oc: Oc,
    private readonly wear: Wear,
  ) {
    this.instance = new Instance(oc, () => this.reviewLater());
    this.sheets = new SurfaceCache(this.instance, (steps) => this.cache.wholeBodyOf(steps));
    this.cache = new StepCache(this.instance, (scope) => this.sheets.contextIn(scope));
    this.space = new OcctSpace(this.cache, this.instance);
  }

  get memoryBytes(): number {
    return this.instance.memoryBytes;
  }

  build(steps: readonly Step[]): Build {
    this.sheets.evict();
    const { last, failure } = this.cache.build(steps);
    return {
      ...(last && { solid: new BuiltSolid(last.key, steps.slice(0, last.count), this.cache, this.instance) }),
      ...(failure && { failure }),
    };
  }

  importFile(step: ImportStep, fileName: string): Solid {
    const { solid, failure } = this.build([step]);
    if (!solid) throw new KnurlError('bad-file', `${fileName}: ${failure?.message}`);
    return solid;
  }

  exportFile(
    format: ExportFormat,
    bodies: readonly ExportedBody[],
    surfaces: readonly ExportedSurface[] = [],
  ): Uint8Array {
    if (bodies.length + (format === 'step' ? surfaces.length : 0) === 0) refuse('There is no solid to export.');
    return this.instance.run('The solids could not be exported.', (scope) => {
      const built = bodies.map((exported) => ({ ...exported, ...this.cache.bodyOf(exported.solid.steps) }));
      const skins = () => surfaces.map((own) => ({ ...own, shape: this.sheets.contextIn(scope).shapeOf(own.surface) }));
      if (format === 'step') return writeStep(scope, [...built, ...skins()]);
      const meshed = built.map((body) => ({
        ...body,
        mesh: meshOf(scope, body, 'file'),
      }));
      return format === 'glb' ? writeGlb(meshed) : writeStl(meshed.map(({ mesh }) => mesh));
    });
  }

  distance(first: MeasureTarget, second: MeasureTarget) {
    const { distance, from, to } = this.instance.run('The distance could not be measured.', (scope) =>
      gapBetween(scope, this.shapeOf(scope, first), this.shapeOf(scope, second)),
    );
    return { distance: distance / MM_PER_METRE, from: toMetres(from), to: toMetres(to) };
  }

  angle(first: MeasureTarget, second: MeasureTarget): number {
    const measure = (target: MeasureTarget) =>
      'figure' in target ? measureFigure(target.figure) : target.element && target.solid.measure(target.element);
    return angleOf(measure(first), measure(second));
  }

  private shapeOf(scope: Scope, target: MeasureTarget): Shape {
    if ('figure' in target) return figureShape(scope, target.figure);
    const body = this.cache.bodyOf(target.solid.steps);
    return target.element ? scope.compound(resolveOne(new Topology(scope, body), target.element).shapes) : body.shape;
  }

  private reviewLater(): void {
    if (this.reviewing) return;
    this.reviewing = true;
    queueMicrotask(() => {
      this.reviewing = false;
      this.wornOut ||= this.instance.crashed || this.wear.isWornOut(this.memoryBytes);
    });
  }
}
