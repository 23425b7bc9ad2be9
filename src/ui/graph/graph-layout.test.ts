import { expect, test } from 'vitest';
import { layOut, NODE_SIZE, routeThrough } from './graph-layout.ts';

test('an edge that skips columns passes beside their nodes', () => {
  const nodes = ['a', 'b', 'c', 'd'].map((id) => ({ id }));
  const edges = ['ab', 'bc', 'cd', 'ad'].map(([from, to]) => ({ from, to }));
  const { positions, gaps } = layOut({ nodes, edges });
  expect(gaps.map((own) => own.length)).toEqual([0, 0, 0, 2]);
  ['b', 'c'].forEach((id, column) => {
    const [corner, gap] = [positions.get(id), gaps[3][column]];
    expect(gap.x).toBe(corner.x + NODE_SIZE.width / 2);
    expect(Math.abs(gap.y - corner.y - NODE_SIZE.height / 2)).toBeGreaterThan(NODE_SIZE.height / 2);
  });
});

test('a route is level across the whole width of a column', () => {
  expect(routeThrough({ x: 0, y: 0 }, [{ x: 130, y: 50 }], { x: 260, y: 10 })).toBe(
    'M0 0C20 0 20 50 40 50H220C240 50 240 10 260 10',
  );
});
