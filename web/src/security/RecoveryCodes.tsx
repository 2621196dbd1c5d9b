import type { ReactNode } from 'react';
import { SERVER_URL } from '../api/client';
import { saveFile } from '../device/save-file';
import { useAccount } from '../session/context';
import { SecretDialog } from '../ui/SecretDialog';

export function RecoveryCodes({
  codes,
  onClose,
}: {
  codes: string[];
  onClose: () => void;
}): ReactNode {
  const { username } = useAccount();
  const text = codes.join('\n');
  const download = (): void => {
    const heading = `Recovery codes of ${username} at ${SERVER_URL.href}\nEach works once.`;
    const file = new Blob([`${heading}\n\n${text}\n`], { type: 'text/plain' });
    saveFile(file, 'habit-journal-recovery-codes.txt');
  };
  const downloadButton = (
    <button type="button" className="button" onClick={download}>
      Download
    </button>
  );
  return (
    <SecretDialog
      title="Save your recovery codes"
      secret={text}
      otherAction={downloadButton}
      onClose={onClose}
    >
      If you lose the app, each of these lets you in once. They are shown only now, so keep them
      somewhere other than your phone.
    </SecretDialog>
  );
}
