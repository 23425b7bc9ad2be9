import './theme/tokens.css';
import './theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { openFirstDocument } from './documents/samples.ts';
import { openDoor } from './engine/door.ts';
import { Workbench } from './shell/workbench.tsx';

openDoor(openFirstDocument());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
