import type { ReactNode } from 'react';
import { DeleteAccountDialog, PasswordDialog } from './account-dialogs';
import { AddSecondFactorDialog } from './AddSecondFactorDialog';
import { NewRecoveryCodesDialog, RemoveSecondFactorDialog } from './second-factor-dialogs';
import { ConnectDialog, DisconnectDialog } from './sign-on-dialogs';
import type { DialogName } from './use-account-dialog';

interface Props {
  nameAtProvider: string | null;
  onClose: () => void;
}

const DIALOGS: Record<DialogName, (props: Props) => ReactNode> = {
  password: PasswordDialog,
  delete: DeleteAccountDialog,
  'add second factor': AddSecondFactorDialog,
  'remove second factor': RemoveSecondFactorDialog,
  'recovery codes': NewRecoveryCodesDialog,
  connect: ConnectDialog,
  disconnect: DisconnectDialog,
};

export function AccountDialog({ name, ...props }: Props & { name: DialogName }): ReactNode {
  const Chosen = DIALOGS[name];
  return <Chosen {...props} />;
}
