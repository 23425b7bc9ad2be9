// OpenCascade with nothing of Knurl: no checks, no names, no cache, and nothing freed. Lengths are in millimetres.
import init from 'replicad-opencascadejs';

export const oc = await init({ print() {}, printErr() {} });

export const point = (x, y, z) => new oc.gp_Pnt(x, y, z);
export const zAxis = () => new oc.gp_Ax1(point(0, 0, 0), new oc.gp_Dir(0, 0, 1));

export function partsOf(shape, kind) {
  const parts = [];
  for (const found = new oc.TopExp_Explorer(shape, kind); found.More(); found.Next()) parts.push(found.Current());
  return parts;
}

export function listOf(shapes) {
  const list = new oc.NCollection_List_TopoDS_Shape();
  for (const shape of shapes) list.Append(shape);
  return list;
}

export function compoundOf(shapes) {
  const [builder, compound] = [new oc.TopoDS_Builder(), new oc.TopoDS_Compound()];
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

export function volumeOf(shape) {
  const properties = new oc.GProp_GProps();
  oc.BRepGProp.VolumeProperties(shape, properties, 1e-10, false, false);
  return properties.Mass();
}

/** Triangles with normals, and the lines of the edges, as fine as Knurl makes them for the screen. */
export function meshOf(shape) {
  const box = new oc.Bnd_Box();
  oc.BRepBndLib.Add(shape, box, false);
  const [chord, angle] = [1e-3 * Math.sqrt(box.SquareExtent()), 0.3];
  const faces = oc.ReplicadMeshExtractor.extract(shape, chord, angle, false);
  const edges = oc.ReplicadEdgeMeshExtractor.extract(shape, chord, angle);
  const copy = (Type, address, size) => new Type(oc.wasmMemory.buffer, address >>> 0, size).slice();
  return {
    positions: copy(Float32Array, faces.getVerticesPtr(), faces.getVerticesSize()),
    normals: copy(Float32Array, faces.getNormalsPtr(), faces.getNormalsSize()),
    triangles: copy(Uint32Array, faces.getTrianglesPtr(), faces.getTrianglesSize()),
    edgePoints: copy(Float32Array, edges.getLinesPtr(), edges.getLinesSize()),
  };
}
