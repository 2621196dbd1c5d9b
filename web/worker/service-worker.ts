// Lets the app open with no network. It holds the app's own files, and never touches any other request.
import { listenForReminders } from './notifications';

/** Filled in by vite.config.ts. */
declare const RELEASE: { id: string; files: string[] };

const worker = self as unknown as ServiceWorkerGlobalScope;
const { id, files } = RELEASE;
const { scope } = worker.registration;

// Two servers may share an origin, each under its own path.
const CACHE_PREFIX = `${scope} `;
const CACHE = CACHE_PREFIX + id;
const FILES = files.map((file) => scope + file);
const PAGE = `${scope}index.html`;

/** With one bar of signal, a request neither fails nor arrives. */
const PATIENCE_MS = 1500;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  // A redirect is a proxy's login page, which must not be kept in place of a file.
  await cache.addAll(FILES.map((url) => new Request(url, { redirect: 'error' })));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
  // A page whose script is not among these knows that it is out of date.
  for (const page of await worker.clients.matchAll()) page.postMessage(FILES);
}

function kept(url: string): Promise<Response | undefined> {
  return caches.match(url, { cacheName: CACHE, ignoreVary: true });
}

/** The network goes first, so that a new release or a proxy's login page is seen. */
async function openPage(request: Request, waitsForNetwork: boolean): Promise<Response> {
  const fromNetwork = fetch(request);
  const tooSlow = new Promise<undefined>((resolve) => {
    if (!waitsForNetwork) setTimeout(resolve, PATIENCE_MS);
  });
  const answer = await Promise.race([fromNetwork.catch(() => undefined), tooSlow]);
  // A proxy answers 404 or 5xx while the server behind it is down.
  if (answer && answer.status < 500 && answer.status !== 404) return answer;
  return (await kept(PAGE)) ?? fromNetwork;
}

worker.addEventListener('install', (event) => {
  event.waitUntil(install());
});

worker.addEventListener('activate', (event) => {
  event.waitUntil(activate());
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const { origin, pathname, searchParams } = new URL(request.url);
  const url = origin + pathname;
  if (request.mode === 'navigate' && (url === scope || url === PAGE)) {
    event.respondWith(openPage(request, searchParams.has('online')));
  } else if (FILES.includes(url)) {
    event.respondWith(kept(url).then((file) => file ?? fetch(request)));
  }
});

listenForReminders();
