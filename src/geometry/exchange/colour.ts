import type { ExportedBody } from '../kernel.ts';

/** OpenCascade and glTF both take linear light. */
export function linearColour([red, green, blue]: NonNullable<ExportedBody['colour']>): [number, number, number] {
  const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return [linear(red), linear(green), linear(blue)];
}
