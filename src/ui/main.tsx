import './theme/tokens.css';
import './theme/base.css';
import './shell/valid-language.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { start } from './documents/start.ts';
import { openDoor } from './engine/door.ts';
import { Workbench } from './shell/workbench.tsx';

const started = start();
openDoor(started);
// A page that cannot fetch this works all the same, while it has a connection.
started
  .then(() => import('./offline/keep-offline.tsx'))
  .then(
    ({ keepOffline }) => keepOffline(),
    () => undefined,
  );

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
