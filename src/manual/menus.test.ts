import { expect, test, vi } from 'vitest';
import { ACTIONS } from '../ui/actions/all-actions.ts';
import { PAGES, textOf } from './fixtures/page.ts';

// These reach for the page as they load, and no action is run here.
vi.mock('../ui/engine/engine.ts', () => ({}));
vi.mock('../ui/theme/theme.ts', () => ({}));

const PATHS = ACTIONS.flatMap(({ menu, submenu, label }) =>
  submenu ? [`${menu} › ${submenu.label}`, `${menu} › ${submenu.label} › ${label}`] : `${menu} › ${label}`,
);

test('each menu item that the manual names is in that menu', () => {
  const named = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\*\*((?:File|Edit|Insert|View|Tools|Help)\s+›[^*]+)\*\*/g)].map(([, path]) => ({
      page,
      path: path.replace(/\s+/g, ' '),
    })),
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter(({ path }) => !PATHS.includes(path))).toEqual([]);
});
