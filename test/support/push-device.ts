import type { Page } from 'playwright-core';
import type { Inbox, MessageService } from './message-service.js';
import { workerIsInCharge } from './web-app.js';

// The browser's own would connect to its maker's push service.
const STAND_IN = `{
  const wrap = (json) => json && { endpoint: json.endpoint, toJSON: () => json, unsubscribe: () => standIn('unsubscribe') };
  PushManager.prototype.subscribe = async ({ applicationServerKey }) => wrap(await standIn('subscribe', applicationServerKey));
  PushManager.prototype.getSubscription = async () => wrap(await standIn('current'));
  Notification.requestPermission = () => standIn('ask', navigator.userActivation.isActive);
}`;

const AWAIT_NEXT_PUSH = `void (self.pushHandled = new Promise((resolve) => {
  PushEvent.prototype.waitUntil = function (work) {
    ExtendableEvent.prototype.waitUntil.call(this, work);
    resolve(work);
  };
}))`;

/** Gives a page's browser a push service on loopback, and a person who answers its question. */
export async function withPush(page: Page, service: MessageService) {
  const context = page.context();
  const cdp = await context.newCDPSession(page);
  const { origin } = new URL(page.url());
  let registrationId = '';
  cdp.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
    registrationId = registrations[0]?.registrationId ?? registrationId;
  });
  await cdp.send('ServiceWorker.enable');

  const worker = () => context.serviceWorkers().at(-1)!;
  const device = {
    subscription: null as object | null,
    inbox: {} as Inbox,
    /** For each time that permission was asked for, whether that came from a tap. */
    questions: [] as boolean[],
    worker,

    notifications: (): Promise<any[]> =>
      worker().evaluate(`registration.getNotifications().then((all) =>
        all.map(({ title, body, actions }) => ({ title, body, actions: actions.map(({ title }) => title) })))`),

    /** Hands the last push that the stand-in has decrypted to the service worker, and waits until that is done with it. */
    async handOver() {
      const data = device.inbox.received.at(-1)!.text;
      await worker().evaluate(AWAIT_NEXT_PUSH);
      await cdp.send('ServiceWorker.deliverPushMessage', { origin, registrationId, data });
      await worker().evaluate('pushHandled');
    },

    /** It must not poll: Chromium forgets a notification that is listed while it is being shown. */
    async show() {
      await device.handOver();
      const shown = await device.notifications();
      expect(shown).toHaveLength(1);
      return shown[0];
    },

    /** No protocol can tap a system's notification, so this sends the worker the event of a tap. */
    tap: (action = '') =>
      worker()
        .evaluate(`registration.getNotifications().then(([notification]) => new Promise((resolve) =>
        dispatchEvent(Object.assign(new NotificationEvent('notificationclick', { notification, action: '${action}' }), { waitUntil: resolve }))))`),
  };

  await context.exposeFunction('standIn', async (call: string, value: any) => {
    if (call === 'ask') {
      device.questions.push(value);
      await context.grantPermissions(['notifications'], { origin });
      return 'granted';
    }
    if (call === 'subscribe') Object.assign(device, service.newSubscription(value));
    if (call === 'unsubscribe') device.subscription = null;
    return device.subscription;
  });
  await context.addInitScript(STAND_IN);
  await workerIsInCharge(page);
  await page.reload();
  return device;
}
