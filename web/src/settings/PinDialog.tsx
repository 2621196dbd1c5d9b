import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { setPin } from '../lock/pin';
import { PinField } from '../lock/PinField';
import { useAccount } from '../session/context';
import { westernDigits } from '../text/digits';
import { FormDialog } from '../ui/FormDialog';

export function PinDialog({ title, onClose }: { title: string; onClose: () => void }): ReactNode {
  const accountId = useAccount().id;
  const [typed, setTyped] = useState('');
  const [repeated, setRepeated] = useState('');
  const [error, setError] = useState<Error | null>(null);

  function save(): void {
    if (westernDigits(typed) !== westernDigits(repeated)) {
      setError(new Error(t`The two PINs differ. Type them again.`));
      setTyped('');
      setRepeated('');
    } else if (setPin(accountId, typed)) {
      onClose();
    } else {
      setError(
        new Error(
          t`A PIN needs this browser to store the site’s data. Allow that, or free some space.`,
        ),
      );
    }
  }

  return (
    <FormDialog
      title={title}
      submitLabel={t`Save`}
      submission={{ isPending: false, error }}
      onSubmit={save}
      onClose={onClose}
    >
      <p>
        <Trans>
          The app will ask for it on this device. It stops a glance, but not someone who knows the
          browser’s developer tools. If you forget it, you can log in again.
        </Trans>
      </p>
      <PinField
        isFocusedFirst
        label={t`New PIN`}
        hint={t`4 to 12 digits, which you use nowhere else.`}
        value={typed}
        onChange={setTyped}
      />
      <PinField label={t`Repeat the PIN`} value={repeated} onChange={setRepeated} />
    </FormDialog>
  );
}
