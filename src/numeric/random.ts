/** Numbers in [0, 1) that are the same on every run and machine: a 32-bit counter, scrambled. */
export function seededRandom(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
