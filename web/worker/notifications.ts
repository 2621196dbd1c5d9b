// Shows reminders, and answers a tap on one.
import { type DoneAction, isOnThisDevice, logDone, sendDone } from './done';

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;

interface NotificationData {
  userId: string;
  route: string;
  done?: DoneAction;
}

interface Push {
  notification: {
    title: string;
    body: string;
    lang: string;
    dir: NotificationDirection;
    tag: string;
    data: NotificationData;
  };
}

/** Background Sync, which only Chromium has and TypeScript does not know. */
interface SyncEvent extends ExtendableEvent {
  tag: string;
}
const { sync } = worker.registration as { sync?: { register: (tag: string) => Promise<void> } };

async function show({ notification: { title, body, lang, dir, tag, data } }: Push): Promise<void> {
  // A push that was on its way during a logout is not for whoever has the device now.
  if (!(await isOnThisDevice(data.userId))) return;
  const options = {
    body,
    lang,
    dir,
    tag,
    data,
    icon: `${scope}icon-192.png`,
    // Otherwise today's would silently take the place of yesterday's.
    renotify: true,
    actions: data.done ? [{ action: 'done', title: data.done.label ?? 'Done' }] : [],
  };
  await worker.registration.showNotification(title, options);
}

async function open(route: string): Promise<void> {
  const url = `${scope}#${route}`;
  const [page] = await worker.clients.matchAll({ type: 'window' });
  if (page) await Promise.allSettled([page.focus(), page.navigate(url)]);
  else await worker.clients.openWindow(url);
}

async function answer({ notification, action }: NotificationEvent): Promise<void> {
  const { userId, route, done } = notification.data as NotificationData;
  notification.close();
  if (action !== 'done' || !done || !(await isOnThisDevice(userId))) return open(route);
  try {
    await logDone(userId, notification.tag, done);
  } catch {
    // The device's storage is full or blocked. The app can say so.
    return open(route);
  }
  // What cannot go now goes when the network is back, or else when the app is next opened.
  await sendDone(userId, done.entryId).catch(() =>
    sync?.register(`${userId} ${done.entryId}`).catch(() => undefined),
  );
}

export function listenForReminders(): void {
  worker.addEventListener('push', (event) => {
    if (event.data) event.waitUntil(show(event.data.json() as Push));
  });
  worker.addEventListener('notificationclick', (event) => {
    event.waitUntil(answer(event));
  });
  worker.addEventListener('sync', (event) => {
    const { tag } = event as SyncEvent;
    const [userId = '', entryId = ''] = tag.split(' ');
    (event as SyncEvent).waitUntil(sendDone(userId, entryId));
  });
}
