import { join } from 'node:path';
import { findProgram } from '../../scripts/processes.js';
import { run } from '../support/installed.js';
import { newFolder } from '../support/storage.js';

/** Resolves to a folder with conda-forge's build, which has npm and the headers for addons. */
export async function installNode(release: number) {
  const micromamba = findProgram(['micromamba'], 'See https://mamba.readthedocs.io');
  const folder = join(await newFolder(), 'node');
  const from = ['--override-channels', '--channel', 'conda-forge'];
  await run('.', micromamba, 'create', '--yes', '--prefix', folder, ...from, `nodejs=${release}`);
  return folder;
}
