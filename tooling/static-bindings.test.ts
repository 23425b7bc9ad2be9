import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withStaticBindings } from './static-bindings.ts';

const solver = readFileSync(
  new URL('../node_modules/@salusoft89/planegcs/dist/planegcs_dist/planegcs.js', import.meta.url),
  'utf8',
);

test('a recorded function is found by its text, and any other is refused', async () => {
  const loader = `export const make = (body) => (new Function(['step'], body))(2);`;
  const body = 'return (start) => start + step';
  const made = withStaticBindings(loader, [{ names: ['step'], body }]);
  expect(made).not.toContain('new Function');
  const { make } = await import(`data:text/javascript,${encodeURIComponent(made)}`);
  expect(make(body)(40)).toBe(42);
  expect(() => make('return 1')).toThrow('other bindings');
});

test('the sketch solver’s loader is left with nothing to compile', () => {
  expect(solver).toContain('new Function(');
  expect(withStaticBindings(solver, [])).not.toContain('Function(');
});

test.each([
  ['compiles in one more place', `${solver};new Function('a', 'b')`],
  ['uses eval', `${solver};eval('1')`],
  ['words its callbacks differently', solver.replace('destructorsRef, args)', 'args)')],
  ['spaces their arguments differently', solver.replace('"+"+m*8', '"+"+m*4')],
])('the build fails for a loader that %s', (_, loader) => {
  expect(() => withStaticBindings(loader, [])).toThrow('does not know');
});
