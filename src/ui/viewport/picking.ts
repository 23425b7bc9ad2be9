/** How a tool asks the user for faces, edges, vertices or base planes. It needs no three.js, so any pane may use it. */
import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { Role } from '../../design/wireframe/geometry-at.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import type { Wireframe } from '../../worker/sketcher/wireframes.ts';

export interface ElementMark {
  readonly kind: 'face' | 'edge' | 'vertex';
  /** The path of its body. */
  readonly body: string;
  /** Its stable name. */
  readonly name: string;
}

export interface PickedElement extends ElementMark {
  /** The id of the feature that made it. */
  readonly feature: string;
  /** Where it was clicked, in metres. */
  readonly point: Point3;
  /** In a product: the component that holds it, such as `Wheel.1\Bolt.2`. The path of the body then starts with that. */
  readonly component?: { readonly id: string; readonly path: string };
}

export interface PickedPlane {
  readonly kind: 'plane';
  readonly path: string;
}

export type Picked = PickedElement | PickedPlane;
export type Mark = ElementMark | PickedPlane;
export type PickKind = Picked['kind'];

export interface PickRequest {
  /** With none, the part does not answer the pointer at all. */
  readonly kinds: readonly PickKind[];
  /** The path of the only body that may be picked. */
  readonly body?: string;
  /** A click on a sketch that is drawn still selects it. */
  readonly selectsSketches?: boolean;
  /** Lines that are drawn through the part. Unless they are `pickable`, only the one that is `held` is. */
  readonly lines?: { readonly all: readonly Wireframe[]; readonly held?: string; readonly pickable: boolean };
  readonly onLine?: (id: string) => void;
  /** A click on a datum or a wireframe feature that serves in one of `roles` selects it. Those at the paths `held` are lit. */
  readonly geometry?: { readonly roles: readonly Role[]; readonly held?: readonly string[] };
  /** What the tool already holds, which is drawn lit. */
  readonly marks?: readonly Mark[];
  readonly onPick: (picked: Picked) => void;
}

/** The newest request has the pointer. While there is one, a click in the viewport selects nothing. */
export const usePicking = create<{ requests: readonly PickRequest[] }>(() => ({ requests: [] }));

export const useRequest = () => usePicking(({ requests }) => requests.at(-1));

/** Gives the function that withdraws the request. */
function requestPicks(request: PickRequest): () => void {
  usePicking.setState(({ requests }) => ({ requests: [...requests, request] }));
  return () => usePicking.setState(({ requests }) => ({ requests: requests.filter((own) => own !== request) }));
}

/** Asks for as long as the component is mounted and gives a request. */
export function usePicks(request: PickRequest | undefined): void {
  const onPick = useEffectEvent((picked: Picked) => request?.onPick(picked));
  const onLine = useEffectEvent((id: string) => request?.onLine?.(id));
  const json = request && JSON.stringify(request);
  useEffect(() => {
    if (json === undefined) return;
    return requestPicks({
      ...(JSON.parse(json) as PickRequest),
      onPick: (picked) => onPick(picked),
      onLine: (id) => onLine(id),
    });
  }, [json]);
}

export const sameMark = (a: Mark | undefined, b: Mark | undefined) =>
  a?.kind === 'plane'
    ? b?.kind === 'plane' && a.path === b.path
    : a?.kind === b?.kind && a?.body === b?.body && a?.name === b?.name;
