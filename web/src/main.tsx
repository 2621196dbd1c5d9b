import './ui/theme.css';
import './ui/ui.css';
import './ui/print.css';
import { i18n } from '@lingui/core';
import { I18nProvider } from '@lingui/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { showChosenLanguage } from './session/language-store';
import { handleReturnFromProvider } from './session/provider-redirect';
import { ignoreSecondTaps } from './ui/ignore-second-taps';
import { surviveTranslation } from './ui/survive-translation';

const root = document.getElementById('root') as HTMLElement;

handleReturnFromProvider();
ignoreSecondTaps();
surviveTranslation(root);

// The service worker has read ?online by now. Left there, it would keep the app from opening offline.
if (location.search) history.replaceState(null, '', location.pathname + location.hash);

void showChosenLanguage().then(() => {
  createRoot(root).render(
    <StrictMode>
      <I18nProvider i18n={i18n}>
        <App />
      </I18nProvider>
    </StrictMode>,
  );
});
