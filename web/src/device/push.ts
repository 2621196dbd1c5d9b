// The browser's side of Web Push.
import { readLocalItem, removeLocalItem, writeLocalItem } from './local-storage';

export type PushObstacle = 'plain HTTP' | 'not installed' | 'unsupported' | 'refused';

/** What this device last told the server. It has one only while its user wants pushes here. */
export interface PushNote {
  channelId: string;
  endpoint: string;
}

/** Why this browser cannot take pushes, if it cannot. It asks for nothing. */
export function pushObstacle(): PushObstacle | undefined {
  /* eslint-disable lingui/no-unlocalized-strings -- Members of PushObstacle, which are not shown. */
  if (!isSecureContext) return 'plain HTTP';
  if (!('PushManager' in window && 'Notification' in window && 'serviceWorker' in navigator)) {
    // Only iOS has this property, and it has pushes only for an app on the Home Screen.
    return (navigator as { standalone?: boolean }).standalone === false
      ? 'not installed'
      : 'unsupported';
  }
  /* eslint-enable lingui/no-unlocalized-strings */
  return Notification.permission === 'denied' ? 'refused' : undefined;
}

export function isPushAllowed(): boolean {
  return !pushObstacle() && Notification.permission === 'granted';
}

export async function currentSubscription(): Promise<PushSubscription | undefined> {
  if (!isPushAllowed()) return undefined;
  const registration = await navigator.serviceWorker.getRegistration();
  return (await registration?.pushManager.getSubscription()) ?? undefined;
}

/** Always a new one, since the last may be dead without the browser knowing. */
export async function subscribe(applicationServerKey: string): Promise<PushSubscription> {
  await (await currentSubscription())?.unsubscribe();
  const { pushManager } = await navigator.serviceWorker.ready;
  return pushManager.subscribe({ userVisibleOnly: true, applicationServerKey });
}

/** Also with no network, and also for what is on the screen already. Never fails. */
export async function stopPushes(): Promise<void> {
  if (!isPushAllowed()) return;
  await Promise.allSettled([
    currentSubscription().then((subscription) => subscription?.unsubscribe()),
    navigator.serviceWorker.getRegistration().then(async (registration) => {
      for (const notification of (await registration?.getNotifications()) ?? [])
        notification.close();
    }),
  ]);
}

/** Unlike after `stopPushes` alone, the next opening of the app does not subscribe again. */
export function turnOffPushes(deviceName: string): Promise<void> {
  removeLocalItem(`${deviceName}:push`);
  return stopPushes();
}

export function readPushNote(deviceName: string): PushNote | null {
  return JSON.parse(readLocalItem(`${deviceName}:push`) ?? 'null') as PushNote | null;
}

export function writePushNote(deviceName: string, note: PushNote): void {
  writeLocalItem(`${deviceName}:push`, JSON.stringify(note));
}
