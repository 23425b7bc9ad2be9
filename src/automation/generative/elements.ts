/** Faces, edges and vertices as a script writes them: `"Face:Box:end"`, or CATIA's `"Face:(Brp:(Pad.1;2);None:())"`. */
import { TypedFeature } from '../../design/feature/feature.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { ElementReference } from '../../geometry/kernel.ts';
import type { Node } from '../../model/node.ts';

const KINDS = { face: 'face', axis: 'face', edge: 'edge', vertex: 'vertex' } as const;
const CATIA_FACE = /Face:\(Brp:\(([^;()]+);(?:([12])|0:\(Brp:\([^;()]+;(\d+)\)\))\)/g;
const MAKER = /(?<=^|[|([])([^:|()[\]]+):/g;
const BOX_SIDES = ['front', 'right', 'back', 'left'];
const EXTRUSIONS = ['Pad', 'Box', 'Cylinder'];

export const ELEMENT_HELP = 'such as "Face:Box:end". Get surface and Get edge write one';

/** In CATIA a box and a cylinder are pads too, and are counted among them. */
function extrusionCalled(name: string, body: Node): TypedFeature | undefined {
  const features = body.children.filter((child) => child instanceof TypedFeature);
  const number = Number(/^Pad\.(\d+)$/.exec(name)?.[1]);
  const extrusions = features.filter(({ typeName }) => EXTRUSIONS.includes(typeName));
  return extrusions.find((own) => own.name === name) ?? extrusions[number - 1];
}

function fromCatia(text: string, kind: ElementReference['kind'], body: Node): string {
  const faces = [...text.replace(/\s*[\r\n]\s*/g, '').matchAll(CATIA_FACE)].map(([, maker = '', cap, side]) => {
    const feature = extrusionCalled(maker, body);
    if (!feature) throw new KnurlError('unknown-name', `${body.path} has no pad, box or cylinder called ${maker}.`);
    if (cap) return `${feature.id}:${cap === '1' ? 'start' : 'end'}`;
    const curves = feature.placement.sketch?.drawing.elements.filter((element) => element.kind !== 'point');
    const curve = curves ? curves[Number(side) - 1]?.id : BOX_SIDES[Number(side) - 1];
    if (feature.typeName === 'Cylinder') return `${feature.id}:side`;
    if (curve === undefined) throw new KnurlError('unknown-name', `${feature.path} has no side ${side}.`);
    return `${feature.id}:${curves ? `side(${curve})` : curve}`;
  });
  if (faces.length === { face: 1, edge: 2, vertex: 3 }[kind]) return faces.sort().join('|');
  throw new KnurlError(
    'unsupported',
    "Of CATIA's names, only those on pads, boxes and cylinders are known. Pick it again.",
  );
}

/** A feature in the name is one of `body`'s by its name, or else any by its id. */
export function elementIn(text: string, body: Node): ElementReference {
  const [, word = '', name = ''] = /^(?:.*!Selection_\w+:\()?(Face|Edge|Vertex|Axis):(.+)$/is.exec(text.trim()) ?? [];
  if (name === '')
    throw new KnurlError('type', `${quoted(text)} is not the name of a face or an edge, ${ELEMENT_HELP}.`);
  const kind = KINDS[word.toLowerCase() as keyof typeof KINDS];
  if (name.startsWith('(')) return { kind, name: fromCatia(`${word}:${name}`, kind, body) };
  return { kind, name: name.replace(MAKER, (_, maker: string) => `${body.child(maker)?.id ?? maker}:`) };
}

export const isElementName = (text: string) =>
  /^(?:.*!Selection_\w+:\()?(?:Face|Edge|Vertex|Axis):/is.test(text.trim());
