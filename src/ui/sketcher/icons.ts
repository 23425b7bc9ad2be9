/** The drawing office's symbols that the icon set lacks, on its grid of 24. */
import { icon, ring } from '../widgets/drawn-icon.ts';

export const LineIcon = icon('sketch-line', 'M6.5 17.5l11-11', ring(5, 19, 2), ring(19, 5, 2));
export const RectangleIcon = icon('sketch-rectangle', 'M4 16V6h14M20 8v10H6', ring(4, 18, 2), ring(20, 6, 2));
export const CentredRectangleIcon = icon('sketch-centred-rectangle', 'M3 5h18v14H3z', ring(12, 12, 1));
export const ArcIcon = icon('sketch-arc', 'M4 15a8 9 0 0 1 16 0', ring(4, 17, 2), ring(20, 17, 2));
export const PointIcon = icon('sketch-point', ring(12, 12, 2.5), ring(12, 12, 1));
export const ConstructionIcon = icon('sketch-construction', 'M3 21l4-4M10 14l4-4M17 7l4-4');
export const DimensionIcon = icon('sketch-dimension', 'M3 5v14M21 5v14M3 12h18M8 9l-4 3 4 3M16 9l4 3-4 3');
export const CoincidentIcon = icon('coincident', 'M3 21L21 3M12 12l8 8', ring(12, 12, 2.5), ring(12, 12, 1));
export const ConcentricIcon = icon('concentric', ring(12, 12, 9), ring(12, 12, 4));
export const HorizontalIcon = icon('horizontal', 'M3 12h18');
export const VerticalIcon = icon('vertical', 'M12 3v18');
export const ParallelIcon = icon('parallel', 'M4 20L12 4M12 20l8-16');
export const PerpendicularIcon = icon('perpendicular', 'M3 20h18M12 20V4');
export const TangentIcon = icon('tangent', 'M2 5h20', ring(12, 12.5, 7.5));
export const MidpointIcon = icon('midpoint', 'M2 12h20', ring(12, 12, 3), ring(12, 12, 1.2));
export const SymmetricIcon = icon('symmetric', 'M12 2v4M12 10v4M12 18v4M3 7l4 5-4 5M21 7l-4 5 4 5');
