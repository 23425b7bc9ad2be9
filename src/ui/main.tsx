import './theme/tokens.css';
import './theme/base.css';
import './shell/valid-language.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { start } from './documents/start.ts';
import { openDoor } from './engine/door.ts';
import { Workbench } from './shell/workbench.tsx';

openDoor(start());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
