import { conditionOf } from '../../engine/computation.ts';
import type { Condition } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Template } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Figure } from '../../geometry/exact/figure.ts';
import type { ElementReference } from '../../geometry/kernel.ts';
import { Datum } from '../../knowledge/datum/datum.ts';
import { figureHeld, isGeometric } from '../../knowledge/datum/figure-of.ts';
import { Relation } from '../../knowledge/script/relation.ts';
import type { Document } from '../../model/document.ts';
import { Dependent } from '../../model/dependent.ts';
import { Node, NONE } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { BOOLEAN } from '../../units/value.ts';
import { FeatureGroup } from '../feature/feature-group.ts';
import { Shape } from '../shape.ts';
import { Contents } from '../solid-shape.ts';

/** `null` is a node that was deleted. One among the instance's own contents holds a value that it was given. */
export type Bound = Node | { readonly element: ElementReference } | null;

/** Where an instance came from, and what it was given. */
export interface Origin {
  readonly template: string;
  readonly file?: string;
  readonly digest: string;
  /** The template as it was then, so that its file is not needed to give the instance other inputs. */
  readonly definition?: Template;
  /** Absent until its contents have been made. */
  readonly inputs?: ReadonlyMap<string, Bound>;
  /** The names of its published parameters, which are its children. */
  readonly published: readonly string[];
  /** The path, from the instance, of what it stands for. */
  readonly result?: string;
}

/** The worst status among its contents. The tree hides those, so the instance shows it. */
export function troubleInside({ contents }: UserFeature): Condition | undefined {
  const inside = contents.subtree().filter((node) => node instanceof Dependent);
  const worst = (['error', 'stale', 'failed'] as const).flatMap(
    (status) => inside.find((node) => node.status === status) ?? [],
  )[0];
  if (!worst) return undefined;
  const { status, name, problem } = worst;
  const why = problem ? `: ${problem.message}` : status === 'failed' ? ' fails.' : ' is not up to date.';
  return { status, problems: [{ severity: status === 'error' ? 'error' : 'warning', message: name + why }] };
}

type ShapeClass<T, More extends unknown[] = []> = abstract new (document: Document, name: string, ...more: More) => T;

interface Shared {
  origin: Origin;
  readonly kind: string;
  suspendsRelations(): boolean;
}

/** Adds what both kinds of instance share. They cannot inherit it, since only one of them is a feature of a body. */
function asInstance<T extends Shape>(Base: ShapeClass<T>) {
  abstract class Instance extends (Base as ShapeClass<Shape>) {
    abstract readonly contents: Contents;

    constructor(
      document: Document,
      name: string,
      public origin: Origin,
    ) {
      super(document, name);
    }

    get kind(): string {
      return 'user-feature';
    }

    override manages({ name }: Node): boolean {
      return this.origin.published.includes(name);
    }

    override suspendsRelations(): boolean {
      return this.parameter('Activity').value === false;
    }

    /** Wakes the relations inside, if it has been switched on or off. */
    override run(transaction: Transaction): 'ok' {
      for (const node of this.contents.subtree())
        if (node instanceof Relation && node.automatic && node.active === (node.status === 'inactive'))
          transaction.scheduler.schedule(node);
      return super.run(transaction);
    }
  }
  return Instance as unknown as ShapeClass<T & Shared, [origin: Origin]>;
}

/** An instance of a user feature that adds or removes material. */
export class SolidUserFeature extends asInstance(FeatureGroup) {
  get typeName(): string {
    return 'SolidUserFeature';
  }

  override condition(host: Host): Condition {
    const inside = troubleInside(this);
    if (inside && inside.status !== 'failed') return inside;
    const own = super.condition(host);
    if (own.status === 'ok') return inside ?? own;
    const shapes = own.status === 'stale' ? this.contents.subtree().filter((node) => node instanceof Shape) : [];
    return shapes.map((shape) => conditionOf(shape, host)).find(({ status }) => status === 'error') ?? own;
  }
}

/** An instance made of parameters, relations, points, curves and surfaces. It stands for its main result. */
export class PlainUserFeature extends asInstance(Shape) {
  readonly contents: Contents;

  constructor(document: Document, name: string, origin: Origin) {
    super(document, name, origin);
    this.adopt(new Parameter(document, 'Activity', BOOLEAN, true));
    this.contents = this.adopt(new Contents(document));
  }

  get result(): Node | undefined {
    return this.origin.result?.split('\\').reduce<Node | undefined>((node, name) => node?.child(name), this);
  }

  /** Where geometry is wanted, it passes for its result. */
  get typeName(): string {
    const { result } = this;
    return result && (result instanceof Datum || isGeometric(result))
      ? `${result.typeName.replace(/UserFeature$/, '')}UserFeature`
      : 'UserFeature';
  }

  figureIn(host: Host): Figure {
    const { result } = this;
    if (this.suspendsRelations()) throw new KnurlError('geometry', `${this.path} is switched off.`);
    if (result instanceof Datum) return figureHeld(result, result.value);
    if (result && isGeometric(result)) return result.figureIn(host);
    throw new KnurlError('geometry', `${this.path} has no point, curve or surface as its main result.`);
  }

  protected get sources(): readonly Node[] {
    const { result } = this;
    return result ? [result] : NONE;
  }

  protected get references(): readonly Node[] {
    return NONE;
  }

  describe(): void {}

  override rearrange(transaction: Transaction): void {
    this.followSources(transaction);
  }

  override condition(host: Host): Condition {
    if (this.suspendsRelations() && !this.troubled) return { status: 'inactive', problems: [] };
    return troubleInside(this) ?? super.condition(host);
  }
}

export type UserFeature = SolidUserFeature | PlainUserFeature;

export const isUserFeature = (node: unknown): node is UserFeature =>
  node instanceof SolidUserFeature || node instanceof PlainUserFeature;

export const publishedOf = (instance: UserFeature): Parameter[] =>
  instance.origin.published.map((name) => instance.child(name)).filter((node) => node instanceof Parameter);

export const userFeaturesOf = (document: Document): UserFeature[] =>
  [...document.indexed('feature'), ...document.indexed('user-feature')].filter(isUserFeature);

/** The outermost instance among whose contents a node lies. */
export function instanceAround({ parent }: Node): UserFeature | undefined {
  if (!parent) return undefined;
  return instanceAround(parent) ?? (parent instanceof Contents ? (parent.parent as UserFeature) : undefined);
}

export const isNode = (bound: unknown): bound is Node => bound instanceof Node;
