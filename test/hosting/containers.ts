import { once } from 'node:events';
import { chmod, chown, readFile } from 'node:fs/promises';
import { start } from '../../scripts/processes.js';
import { run } from '../support/installed.js';
import { afterwards, newFolder } from '../support/storage.js';
import { buildImage, IMAGE, ISOLATION } from './image.js';

export type Engine = Awaited<ReturnType<typeof startEngine>>;

/**
 * What `docker run` and `docker exec` do, as far as a chroot can. Everything runs in a network of
 * its own that has only loopback, so the image's own HOST and PORT open nothing on this machine.
 */
export async function startEngine() {
  const [program, ...store] = (await buildImage()) as [string, ...string[]];
  const buildah = async (...args: string[]) => (await run('.', program, ...store, ...args)).trim();
  const { config } = JSON.parse(await buildah('inspect', '--type=image', IMAGE)).Docker;
  const network = await newNetwork();
  const inNetwork = ['netns', 'exec', network];

  return {
    config,

    /** An engine gives an empty volume the owner and the mode of the image's folder. */
    async newVolume() {
      const image = await buildah('from', IMAGE);
      const stat = ['stat', '--format=%u %g %a', '/data'];
      const [user, group, mode] = (await buildah('run', ISOLATION, image, ...stat)).split(' ');
      const volume = await newFolder();
      await chown(volume, Number(user), Number(group));
      await chmod(volume, mode!);
      return volume;
    },

    async newContainer(volume: string, env: Record<string, string> = {}) {
      const name = await buildah('from', IMAGE);
      // In a chroot, buildah's own folder for the VOLUME would hide the one that is given.
      await buildah('config', '--volume=/data-', name);
      const variables = Object.entries(env).map((pair) => `--env=${pair.join('=')}`);
      const options = [ISOLATION, `--volume=${volume}:/data`, ...variables];
      const begin = (args: string[]) =>
        start('ip', [...inNetwork, program, ...store, 'run', ...options, name, '--', ...args]);
      return {
        /** The entry point, with the image's own command. */
        start: () => begin([...config.Entrypoint, ...config.Cmd]),
        async exec(args: string[], input = '') {
          const running = begin(args);
          running.child.stdin!.end(input);
          const [code] = await once(running.child, 'close');
          return { code, output: running.output() };
        },
      };
    },

    /** A script of the operator's, outside the container. */
    shell: (script: string) => run('.', 'ip', ...inNetwork, 'bash', '-ec', script),

    /** The process that listens, which an engine would signal. */
    async server() {
      const listening = await run('.', 'ip', ...inNetwork, 'ss', '--tcp', '-lpn');
      const [, address, pid] = /LISTEN +\d+ +\d+ +(\S+).*pid=(\d+)/.exec(listening)!;
      const [, user] = /^Uid:\s+(\d+)/m.exec(await readFile(`/proc/${pid}/status`, 'utf8'))!;
      return { address, pid: Number(pid), user: Number(user) };
    },
  };
}

async function newNetwork() {
  const name = `habit-journal-test-${process.pid}`;
  await run('.', 'ip', 'netns', 'add', name);
  afterwards(async () => {
    // Only this file has started anything in it.
    for (const pid of (await run('.', 'ip', 'netns', 'pids', name)).match(/\d+/g) ?? [])
      await run('.', 'kill', '-KILL', pid).catch(() => 'It has ended with its parent.');
    await run('.', 'ip', 'netns', 'delete', name);
  });
  await run('.', 'ip', '-netns', name, 'link', 'set', 'lo', 'up');
  return name;
}
