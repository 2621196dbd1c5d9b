import type { Application } from 'express';

interface RegisteredRoute {
  path: string;
  methods: Record<string, boolean>;
}

export function registeredRoutesOf(app: Application): RegisteredRoute[] {
  return app.router.stack.flatMap((layer) => (layer.route as RegisteredRoute | undefined) ?? []);
}

export function trustsAsProxy(app: Application, peer: string): boolean {
  return (app.get('trust proxy fn') as (peer: string, hop: number) => boolean)(peer, 0);
}
