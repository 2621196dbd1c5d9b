import { t } from '@lingui/core/macro';
import { useLingui } from '@lingui/react';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { LANGUAGES, translationOf } from '../text/languages';
import { type Option, SelectField } from '../ui/fields';
import { Notice } from '../ui/Notice';
import { useSubmission } from '../ui/use-submission';
import { useAccountState } from './account-store';
import { chooseLanguage, useLanguageChoice } from './language-store';

const GUIDE = 'docs/languages.md';

export function LanguageField(): ReactNode {
  const { i18n } = useLingui();
  const { language } = useLanguageChoice();
  const { account } = useAccountState();
  const { submission, submit } = useSubmission();
  const options = LANGUAGES.map(({ tag, name, isModelTranslated }): Option<string> => [
    tag,
    isModelTranslated ? t`${name} (model-translated)` : name,
  ]);
  const guide = <code dir="ltr">{GUIDE}</code>;

  return (
    <>
      <SelectField<string | null>
        label={t`Language`}
        options={[[null, t`The browser’s language`], ...options]}
        value={(language && translationOf(language)?.tag) ?? null}
        onChange={(value) => {
          submit(() => chooseLanguage(value, account?.id));
        }}
        hint={
          translationOf(i18n.locale)?.isModelTranslated && (
            <Trans>
              An AI model wrote this translation, and no native speaker has reviewed it. To correct
              it or to add a language, see {guide}, which comes with the server.
            </Trans>
          )
        }
      />
      {submission.error && (
        <Notice isWarning role="alert">
          <Trans>
            That language could not be loaded. Reload the page when you have a connection.
          </Trans>
        </Notice>
      )}
    </>
  );
}
