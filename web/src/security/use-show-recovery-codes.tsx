import { SERVER_URL } from '../api/server-url';
import { saveFile } from '../device/save-file';
import { useAccount } from '../session/context';
import { Button } from '../ui/Button';
import { useShowSecret } from '../ui/Secrets';

export function useShowRecoveryCodes(): (codes: string[]) => void {
  const { username } = useAccount();
  const showSecret = useShowSecret();
  return (codes) => {
    const text = codes.join('\n');
    const download = (): void => {
      const heading = `Recovery codes of ${username} at ${SERVER_URL.href}\nEach works once.`;
      const file = new Blob([`${heading}\n\n${text}\n`], { type: 'text/plain' });
      saveFile(file, 'habit-journal-recovery-codes.txt');
    };
    showSecret({
      title: 'Save your recovery codes',
      explanation:
        'If you lose the app, each of these lets you in once. They are shown only now, so keep them somewhere other than your phone.',
      text,
      otherAction: <Button onClick={download}>Download</Button>,
    });
  };
}
