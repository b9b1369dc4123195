import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startRun } from './run/follow-workspace.ts';
import { App } from './shell/App.tsx';
import { loadFontsLater } from './styles/load-fonts.ts';
import './styles/theme.ts';
import { startWorkbench } from './workbench/start.ts';
import { startWorkspace } from './workspace/start.ts';

startWorkspace();
startWorkbench();
startRun();
loadFontsLater();

const root = document.getElementById('root');
if (root === null) throw new Error('The page has no #root element.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
