import { create } from 'zustand';

/** By document, the id of the body that new sketches and features go into. Without one it is the first. */
export const useCurrentBodies = create<Readonly<Record<number, string | undefined>>>(() => ({}));

export const currentBodyOf = (document: number) => useCurrentBodies.getState()[document];

export function setCurrentBody(document: number, id: string): void {
  useCurrentBodies.setState({ [document]: id });
}
