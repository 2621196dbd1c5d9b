import { writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { once } from 'node:events';
import { join } from 'node:path';
import { findProgram, start, waitFor } from '../../scripts/processes.js';
import { run } from '../support/installed.js';
import { afterwards, newFolder } from '../support/storage.js';

/** Resolves to a folder with `certificate.pem` and `key.pem`, for this machine's two names. */
export async function newCertificate() {
  const folder = await newFolder();
  const request = `req -x509 -newkey rsa:2048 -noenc -keyout key.pem -out certificate.pem -days 1
    -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;
  await run(folder, 'openssl', ...request.split(/\s+/));
  return folder;
}

/** Puts a site's configuration on loopback, and resolves to the folder with its logs. */
export async function startNginx(site: string, port: number, target: string, certificate: string) {
  const folder = await newFolder();
  const here = site
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('http://127.0.0.1:3000', target)
    .replaceAll('/etc/ssl/journal', certificate)
    .replaceAll('/var/log/nginx', folder);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  await writeFile(
    join(folder, 'nginx.conf'),
    `daemon off;
    master_process off;
    pid nginx.pid;
    events {}
    http {
      access_log access.log;
      ${temporary.map((kind) => `${kind}_temp_path temporary;`).join('\n')}
      ${here}
    }`,
  );
  const program = findProgram(['nginx'], 'On Debian: apt install nginx');
  const nginx = start(program, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  afterwards(() => nginx.stop('SIGKILL'));
  await waitFor(nginx.output, () => once(connect(port, '127.0.0.1').end(), 'connect'));
  return folder;
}
