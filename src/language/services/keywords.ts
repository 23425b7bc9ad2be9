interface Phrase {
  /** How it is written, with … for what the user fills in. */
  readonly usage: string;
  readonly help: string;
  /** Statements that run in any document. */
  readonly example: string;
  readonly prints: string;
}

const phrase = (usage: string, help: string, example: string, prints: string): Phrase => ({
  usage,
  help,
  example,
  prints,
});

export const KEYWORD_PHRASES: Readonly<Record<string, Phrase>> = {
  let: phrase(
    'let name = value',
    'Declares a variable. Give it a value, or a type as in let depth(Length).',
    'let depth = 2 * 4mm\nMessage("#", depth)',
    '8mm',
  ),
  set: phrase(
    'set name = object',
    'Assigns an object to a variable of a narrower type, or NULL if it is not of that type.',
    'let hole(Hole)\nset hole = Relations\nMessage("#", hole)',
    'NULL',
  ),
  if: phrase(
    'if condition { … }',
    'Runs statements only when a condition holds.',
    'if 1in > 25mm { Message("Longer") }',
    'Longer',
  ),
  else: phrase(
    'if condition { … } else { … }',
    'Runs statements when the condition before it does not hold.',
    'if 1in > 30mm { Message("Longer") } else { Message("Shorter") }',
    'Shorter',
  ),
  for: phrase(
    'for i while condition { … }',
    'Repeats statements while a condition holds, adding 1 to the counter after each pass.',
    'let i = 1\nfor i while i <= 2 { Message("#", i) }',
    '1\n2',
  ),
  inside: phrase(
    'for item inside list { … }',
    'Repeats statements for each item of a list.',
    'for size inside List(4mm, 6mm) { Message("#", size) }',
    '4mm\n6mm',
  ),
  while: phrase(
    'while condition { … }',
    'Repeats statements while a condition holds.',
    'let n = 1\nwhile n < 100 { n = n * 2 }\nMessage("#", n)',
    '128',
  ),
  break: phrase(
    'break',
    'Leaves the loop.',
    'let n = 0\nwhile true { n = n + 1; if n == 3 break }\nMessage("#", n)',
    '3',
  ),
  continue: phrase(
    'continue',
    'Goes on to the next pass of the loop.',
    'for n inside List(1, 2) { if n == 1 continue; Message("#", n) }',
    '2',
  ),
  exit: phrase(
    'exit',
    'Ends the script, and keeps what it has done so far.',
    'Message("Before")\nexit\nMessage("After")',
    'Before',
  ),
  and: phrase(
    'a and b',
    'True when both are. The second is not worked out if the first is false.',
    'Message("#", 1 < 2 and 2 < 1)',
    'false',
  ),
  or: phrase(
    'a or b',
    'True when either is. The second is not worked out if the first is true.',
    'Message("#", 1 < 2 or 2 < 1)',
    'true',
  ),
};

export const OPERATOR_PHRASES: Readonly<Record<string, Phrase>> = {
  '+': phrase(
    'a + b',
    'Adds numbers of one dimension, or joins a string to any value.',
    'Message("#", 1in + 2mm)',
    '27.4mm',
  ),
  '-': phrase('a - b', 'Subtracts numbers of one dimension.', 'Message("#", 1in - 2mm)', '23.4mm'),
  '*': phrase('a * b', 'Multiplies numbers, and their dimensions.', 'Message("#", 2m * 3m)', '6m2'),
  '/': phrase(
    'a / b',
    'Divides numbers, and their dimensions. Whole numbers give a Real.',
    'Message("#", 7 / 2)',
    '3.5',
  ),
  '**': phrase('a ** b', 'Raises a number, and its dimension, to a power.', 'Message("#", 2m ** 3)', '8m3'),
  '==': phrase(
    'a == b',
    'Whether two values are equal, forgiving rounding noise.',
    'Message("#", 0.1mm + 0.2mm == 0.3mm)',
    'true',
  ),
  '<>': phrase('a <> b', 'Whether two values differ. It may be written !=.', 'Message("#", 1in <> 25mm)', 'true'),
  '<': phrase('a < b', 'Whether a is less than b. <=, > and >= compare likewise.', 'Message("#", 1in < 25mm)', 'false'),
  '=>': phrase('a => b', 'Implies: false only when a holds and b does not.', 'Message("#", 1 > 2 => false)', 'true'),
  '?': phrase(
    'condition ? a ; b',
    'Gives a when the condition holds, and b otherwise.',
    'Message("#", 1 > 2 ? 4mm ; 6mm)',
    '6mm',
  ),
};

export function phraseOfKeyword(keyword: string): Phrase | undefined {
  return Object.hasOwn(KEYWORD_PHRASES, keyword) ? KEYWORD_PHRASES[keyword] : undefined;
}

export const helpOfKeyword = (keyword: string) => phraseOfKeyword(keyword)?.help;
