/** The start of a path is alike for many nodes, and is what a narrow column can spare. */
export const shortPath = (path: string) => path.replace(/^(PartBody|Relations)\\/, '');
