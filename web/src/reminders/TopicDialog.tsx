import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { useAddTopic, useChannels } from './use-channels';

export function TopicDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [url, setUrl] = useState('');
  const [token, setToken] = useState('');
  const add = useAddTopic(onClose);
  const isUsable = useChannels().data?.usableTypes.includes('ntfy') ?? true;
  const plain = { dir: 'ltr', autoCapitalize: 'none', spellCheck: false };

  return (
    <FormDialog
      title={t`Reminders through ntfy`}
      submitLabel={t`Add`}
      submission={add}
      onSubmit={() => {
        add.mutate({ url, token });
      }}
      onClose={onClose}
    >
      <p className="muted">
        <Trans>
          ntfy is a free app for your phone. Subscribe to a topic in it, and enter the same one
          here. Whoever knows its name can read it, so pick one that nobody would guess.
        </Trans>
      </p>
      {!isUsable && (
        <Notice isWarning>
          <Trans>
            This server is not allowed to send to ntfy yet. Ask whoever runs it to set NOTIFY_HOSTS,
            for example to ntfy.sh.
          </Trans>
        </Notice>
      )}
      <TextField
        {...plain}
        required
        label={t`Topic’s address`}
        inputMode="url"
        placeholder={t({
          message: `https://ntfy.sh/a-long-random-name`,
          comment: 'An example of an address. Keep to the letters a to z, and hyphens.',
        })}
        value={url}
        onChange={setUrl}
      />
      <TextField
        {...plain}
        label={t`Access token`}
        hint={t`Only if the topic needs one.`}
        value={token}
        onChange={setToken}
      />
    </FormDialog>
  );
}
