import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { SERVER_URL } from '../api/server-url';
import { saveFile } from '../device/save-file';
import { useAccount } from '../session/context';
import { Button } from '../ui/Button';
import { useShowSecret } from '../ui/Secrets';

export function useShowRecoveryCodes(): (codes: string[]) => void {
  const { username } = useAccount();
  const showSecret = useShowSecret();
  return (codes) => {
    const download = (): void => {
      // On lines of their own, so that they can be copied with no invisible mark around them.
      const account = [username, SERVER_URL.href];
      const lines = [
        t`Recovery codes for this account:`,
        ...account,
        '',
        t`Each works once.`,
        ...codes,
        '',
      ];
      const file = new Blob([lines.join('\n')], { type: 'text/plain' });
      const fileName = t({ message: `recovery-codes`, comment: 'Part of the name of a file.' });
      saveFile(file, `habit-journal-${fileName}.txt`);
    };
    showSecret({
      title: t`Save your recovery codes`,
      explanation: t`If you lose the app, each of these lets you in once. They are shown only now, so keep them somewhere other than your phone.`,
      text: codes.join('\n'),
      otherAction: (
        <Button onClick={download}>
          <Trans>Download</Trans>
        </Button>
      ),
    });
  };
}
