import type { Client } from './client.js';
import type { MessageService } from './message-service.js';
import { exampleBody, type Route } from './openapi.js';

/** Stores what a route needs, and returns the path parameters and the body with which it succeeds. */
export async function exampleRequest(user: Client, route: Route, service?: MessageService) {
  const [entry, other] = await user.logMany([{}, { triggerName: 'Other', behaviorName: 'Other' }]);
  const resource = route.path.split('/')[3]!;
  const idOf = (of: any) =>
    ({ entries: of.id, trash: of.id, triggers: of.triggerId, behaviors: of.behaviorId })[resource];
  if (resource === 'trash') await user.ok('DELETE', `${entry.links.self}?trash=true`);
  const madeApart: Record<string, (() => Promise<string | undefined>) | undefined> = {
    imports: async () => (await user.import(`Date,Habit\n2026-03-01,${entry.id}`)).body.id,
    reminders: async () => (await user.post('/reminders', { time: '08:00' })).id,
    // Never the document's example, since a test of that channel would go to a real service.
    channels: async () => (await service?.addTopic(user))?.channelId,
  };
  const [id, day] = [(await madeApart[resource]?.()) ?? idOf(entry), '2026-03-01'];
  // An id can have no example in the document.
  const body = route.path.endsWith('/merge') ? { into: idOf(other) } : exampleBody(route);
  return { id, day, body, path: route.path.replace('{id}', id).replace('{day}', day) };
}
