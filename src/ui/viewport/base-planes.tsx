import { useEffect, useMemo } from 'react';
import { CanvasTexture, DoubleSide, SRGBColorSpace } from 'three';
import type { Box3, Matrix4 } from 'three';
import { BASE_PLANES, sheetIn } from './plane-sheets.ts';
import { ThickLines } from './thick-lines.tsx';

const RESTING = '#7d8ca3';

function lettering(text: string): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 96, height: 96 });
  const pen = canvas.getContext('2d')!;
  Object.assign(pen, { font: '600 56px "Inter Variable", sans-serif', fillStyle: 'white' });
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle' });
  pen.fillText(text, 48, 48);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}

function Sheet({ path, frame, bounds, lit }: { path: string; frame: Matrix4; bounds: Box3; lit?: string }) {
  const { min, max } = useMemo(() => sheetIn(frame, bounds), [frame, bounds]);
  const outline = useMemo(() => {
    const corners = [
      [min.x, min.y, 0],
      [max.x, min.y, 0],
      [max.x, max.y, 0],
      [min.x, max.y, 0],
    ];
    return corners.flatMap((corner, i) => [...corner, ...corners[(i + 1) % 4]!]);
  }, [min, max]);
  const label = useMemo(() => lettering(path.slice(0, 2)), [path]);
  useEffect(() => () => label.dispose(), [label]);
  const size = min.distanceTo(max) / 14;
  // In the corner that the isometric view sees clear of the part, and of the other labels.
  const labelV = path === 'zx plane' ? min.y + 0.8 * size : max.y - 0.8 * size;
  const labelH = path === 'yz plane' && -min.x > 2 * max.x ? min.x + 0.8 * size : max.x - 0.8 * size;
  const colour = lit ?? RESTING;
  return (
    <group matrix={frame} matrixAutoUpdate={false}>
      <mesh position={[(min.x + max.x) / 2, (min.y + max.y) / 2, 0]} scale={[max.x - min.x, max.y - min.y, 1]}>
        <planeGeometry />
        <meshBasicMaterial
          color={colour}
          transparent
          opacity={lit ? 0.3 : 0.08}
          side={DoubleSide}
          depthWrite={false}
          polygonOffset
          polygonOffsetFactor={4}
          polygonOffsetUnits={8}
        />
      </mesh>
      <ThickLines points={outline} colour={colour} width={lit ? 2 : 1} />
      <sprite position={[labelH, labelV, 0]} scale={size} renderOrder={11}>
        <spriteMaterial map={label} color={colour} depthWrite={false} />
      </sprite>
    </group>
  );
}

/** `litAs` gives the colour of a plane that is hovered or chosen. */
export function BasePlanes({ bounds, litAs }: { bounds: Box3; litAs: (path: string) => string | undefined }) {
  return BASE_PLANES.map(({ path, frame }) => (
    <Sheet key={path} path={path} frame={frame} bounds={bounds} lit={litAs(path)} />
  ));
}
