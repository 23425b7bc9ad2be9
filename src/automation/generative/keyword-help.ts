/** The keywords that belong together, how they are written, and what they do. */
export const STATEMENT_HELP: readonly (readonly [keywords: string, usage: string, help: string])[] = [
  [
    'isa',
    'Name isa Type(a, b) { … }',
    'Makes an object of a type, from a template, or as a copy. The brackets hold what it stands on.',
  ],
  ['of', 'Name isa Pattern[3, 4] of Feature', 'Names the feature that a pattern repeats.'],
  [
    'from',
    'Name isa CATPart from "file"',
    'Starts the new document as a copy of a file. After Product, it uses the file as a component.',
  ],
  ['object', 'Name = object: path, path;', 'Gives an attribute objects, by their paths.'],
  ['let', 'let Name = value;', 'Names a constant, which makes no parameter.'],
  ['import', 'import "file";', 'Offers the templates, sketches, features and values of a document or a catalog.'],
  ['context', 'context path', 'Makes what follows in that object, or in the document of a file.'],
  [
    'publish as',
    'publish subject as Name;',
    'Names an object, a face or an edge for the rest of the script, and publishes it.',
  ],
];
