import { KnurlError } from './knurl-error.ts';

const MB = 1024 * 1024;

const LIMITS = {
  fileBytes: [50 * MB, 'A file may hold at most 50 MB'],
  importedBytes: [40 * MB, 'The STEP files in one document may take up at most 40 MB'],
  unpackedBytes: [200 * MB, 'An archive may unpack to at most 200 MB'],
  archiveEntries: [10_000, 'An archive may hold at most 10,000 files'],
  linkLength: [32_000, 'A share link may have at most 32,000 characters'],
  linkedBytes: [2 * MB, 'A share link may hold a design of at most 2 MB'],
  tableCells: [2_000_000, 'A table may hold at most 2,000,000 cells'],
  scriptLength: [MB, 'A script may be at most 1 MB long'],
  nesting: [200, 'Nesting may be at most 200 levels deep'],
  nodes: [1_000_000, 'A document may hold at most 1,000,000 nodes'],
  nameLength: [255, 'A name may have at most 255 characters'],
  stringLength: [10_000_000, 'A string may have at most 10,000,000 characters'],
  searchSize: [2e9, 'In a macro, the lengths of a text and of what is sought in it may multiply to 2,000,000,000'],
  listItems: [1_000_000, 'A list may hold at most 1,000,000 items'],
  storedSize: [100_000_000, 'A script may store at most 100,000,000 characters and list items in one run'],
  scriptMilliseconds: [3000, 'A script may run for at most 3 seconds; look for a loop that never ends'],
  instances: [10_000, 'A pattern or loop may have at most 10,000 instances'],
  occurrences: [100_000, 'A product may have at most 100,000 components, with those of its sub-products'],
  reruns: [100, 'Relations that keep changing what each other reads may run at most 100 times'],
  refirings: [100, 'Reactions that keep firing each other may do so at most 100 times, and for at most 3 seconds'],
  firings: [10_000, 'One change may fire reactions at most 10,000 times'],
  sketchItems: [1000, 'A constrained sketch may have at most 1,000 points, curves and constraints'],
  combinations: [1_000_000, 'A for-all relation may cover at most 1,000,000 combinations of objects'],
  sweepPoints: [100_000, 'A sweep may have at most 100,000 points'],
  travelMilliseconds: [60_000, 'Finding how far two curved solids overlap, or may move, may take at most a minute'],
  joints: [200, 'A mechanism may have at most 200 joints'],
  mechanismSteps: [5000, "A mechanism's loops may move at most 5,000 steps, about 100 turns, in one change"],
  replaySamples: [10_000, 'A replay may have at most 10,000 samples'],
  replayValues: [1_000_000, 'A replay may hold at most 1,000,000 values'],
  messages: [10_000, 'A command may give at most 10,000 messages'],
  questions: [1000, 'A command may ask at most 1,000 questions'],
} as const;

export type LimitName = keyof typeof LIMITS;

export function limitOf(name: LimitName): number {
  return LIMITS[name][0];
}

export function limitError(name: LimitName, subject?: string): KnurlError {
  return new KnurlError('limit', `${subject ? `${subject}: ` : ''}${LIMITS[name][1]}.`);
}

export function enforceLimit(name: LimitName, amount: number, subject?: string): void {
  if (amount > LIMITS[name][0]) throw limitError(name, subject);
}
