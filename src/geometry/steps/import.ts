import { readStep } from '../exchange/step-reader.ts';
import { originOf } from '../naming/history.ts';
import { type Body, soundBody } from '../occt/body.ts';
import { combine } from '../occt/boolean.ts';
import { digest } from '../recipe-key.ts';
import type { ImportStep } from '../recipe.ts';
import type { StepContext } from './step-context.ts';

export function importedBody({ scope, body }: StepContext, { id, text }: ImportStep): Body {
  const shape = readStep(scope, text);
  // A file has no history, only an order of faces. Its digest keeps a name from landing on a face of another file.
  const file = digest(text.replace(/\s+/g, '')).slice(0, 8);
  const origins = scope
    .parts(shape, 'TopAbs_FACE')
    .all.map((_, index) => [originOf(id, `face(${index + 1} of ${file})`)]);
  const imported = soundBody(
    scope,
    { shape, origins },
    'The STEP file holds a faulty solid; repair it where it was made.',
  );
  return body ? combine(scope, id, 'union', body, [imported]) : imported;
}
