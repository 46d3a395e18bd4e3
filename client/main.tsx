import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'urql';
import { App } from './app.tsx';
import { chooseTheme, chosenTheme } from './frame/theme.ts';
import { connect, ServerContext } from './live/server.ts';

chooseTheme(chosenTheme());
const server = connect();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ServerContext value={server}>
      <Provider value={server.client}>
        <App />
      </Provider>
    </ServerContext>
  </StrictMode>,
);
