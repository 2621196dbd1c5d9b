import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Mariadb, sql, startMariadb } from '../../scripts/mariadb.js';
import { findProgram, freePort, start, waitFor } from '../../scripts/processes.js';
import { afterwards, newFolder } from '../support/storage.js';

const INSTALL = 'On Debian: apt-get install mariadb-server galera-4 rsync lsof iproute2 haproxy';
const PROVIDERS = ['/usr/lib/galera/libgalera_smm.so', '/usr/lib64/galera-4/libgalera_smm.so'];

export async function clusterSize(node: Mariadb) {
  const [status] = await sql(node.url, "SHOW STATUS LIKE 'wsrep_cluster_size'");
  return Number(status!.Value);
}

/** Three nodes on loopback, each with its own ports for replication and state transfer. */
export async function startGalera() {
  const provider = PROVIDERS.find(existsSync);
  if (!provider) throw new Error(`Galera is not installed. ${INSTALL}`);
  const groupPorts = [await freePort(), await freePort(), await freePort()];
  const nodes: Mariadb[] = [];
  for (const port of groupPorts) {
    const providerOptions = [
      `gmcast.listen_addr=tcp://127.0.0.1:${port}`,
      `ist.recv_addr=127.0.0.1:${await freePort()}`,
      'gcache.size=16M',
    ];
    const node = await startMariadb([
      ...[
        '--wsrep-on=ON',
        `--wsrep-provider=${provider}`,
        '--binlog-format=ROW',
        '--innodb-autoinc-lock-mode=2',
      ],
      `--wsrep-cluster-address=gcomm://${groupPorts.map((peer) => `127.0.0.1:${peer}`).join()}`,
      `--wsrep-node-address=127.0.0.1:${port}`,
      `--wsrep-node-name=node${nodes.length}`,
      `--wsrep-provider-options=${providerOptions.join(';')}`,
      `--wsrep-sst-receive-address=127.0.0.1:${await freePort()}`,
      ...(nodes.length === 0 ? ['--wsrep-new-cluster'] : []),
    ]);
    afterwards(node.remove);
    nodes.push(node);
  }
  await waitFor('three nodes', async () => (await clusterSize(nodes[0]!)) === 3);
  return nodes;
}

/** Resolves to a port that leads to the first of the nodes that is up. */
export async function startHaproxy(nodes: Mariadb[]) {
  const [port, config] = [await freePort(), join(await newFolder(), 'haproxy.cfg')];
  const servers = nodes.map(
    (node, index) => `  server node${index} 127.0.0.1:${node.port} ${index > 0 ? 'backup' : ''}`,
  );
  await writeFile(
    config,
    `listen database
  mode tcp
  bind 127.0.0.1:${port}
  timeout connect 2s
  timeout client 1h
  timeout server 1h
  option mysql-check user haproxy
  default-server check inter 500ms fall 2 on-marked-down shutdown-sessions
${servers.join('\n')}
`,
  );
  await sql(nodes[0]!.url, "CREATE USER IF NOT EXISTS haproxy@'127.0.0.1', haproxy@localhost");
  const haproxy = start(findProgram(['haproxy'], INSTALL), ['-db', '-f', config]);
  afterwards(() => haproxy.stop('SIGKILL'));
  await waitFor(
    () => `HAProxy: ${haproxy.output()}`,
    () => sql(`mysql://root@127.0.0.1:${port}`, 'SELECT 1'),
  );
  return port;
}
