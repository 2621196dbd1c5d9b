import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { findProgram } from '../../scripts/processes.js';
import { run } from '../support/installed.js';
import { newFolder } from '../support/storage.js';
import { installNode } from './node.js';

export const IMAGE = 'habit-journal';

/** Neither needs an engine, cgroups or an overlay file system, so they work inside a sandbox too. */
export const ISOLATION = '--isolation=chroot';
const STORAGE_DRIVER = '--storage-driver=vfs';

/** Builds the real Dockerfile, and resolves to a `buildah` command line whose store has the image. */
export async function buildImage() {
  const store = await newFolder();
  const buildah = [
    findProgram(['buildah'], 'Run .ci/platforms, which installs it.'),
    ...[STORAGE_DRIVER, `--root=${store}/images`, `--runroot=${store}/run`],
  ];
  // In the default format, OCI, the HEALTHCHECK is dropped.
  const options = [ISOLATION, '--format=docker', '--pull-never'];
  const build = (context: string, tag: string) =>
    run(context, buildah[0]!, ...buildah.slice(1), 'build', ...options, `--tag=${tag}`, '.');

  const dockerfile = await readFile('Dockerfile', 'utf8');
  const [, base, node, debian] = /^FROM (\S*node:(\d+)-(\w+)-slim)/m.exec(dockerfile)!;
  await build(await standInForBase(Number(node), debian!), base!);
  await build('.', IMAGE);
  return buildah;
}

/** As Node's official image: a bare Debian with no compiler, Node, and the user `node`. */
async function standInForBase(node: number, debian: string) {
  const context = dirname(await installNode(node));
  await run(context, 'mmdebstrap', '--variant=minbase', debian, 'debian.tar');
  await run(context, 'cp', '/etc/ssl/certs/ca-certificates.crt', '.');
  const registry = (await run('.', 'npm', 'config', 'get', 'registry')).trim();
  await writeFile(
    join(context, 'Dockerfile'),
    `FROM scratch
    ADD debian.tar /
    COPY node /opt/node
    ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
    RUN ln -s /opt/node/bin/node /opt/node/bin/npm /usr/local/bin && useradd --uid 1000 --create-home node
    # So that the build downloads from no other place than this machine's registries.
    COPY ca-certificates.crt /opt/
    ENV NODE_EXTRA_CA_CERTS=/opt/ca-certificates.crt npm_config_registry=${registry}
    ENV npm_config_build_from_source=true npm_config_nodedir=/opt/node`,
  );
  return context;
}
