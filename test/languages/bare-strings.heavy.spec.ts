import { spawnSync } from 'node:child_process';

const COMPONENT = `import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';

export function Notice({ isLate }: { isLate: boolean }): ReactNode {
  const bare = 'Not saved yet';
  return (
    <div title={t\`Saved\`}>
      <Trans>Saved</Trans>
      <p>Saved</p>
      <p>today</p>
      <p aria-label="close">{bare}</p>
      <p>{isLate ? 'late' : null}</p>
    </div>
  );
}
`;

test('lint fails on each bare string in a component, and on none that is marked', () => {
  const args = ['--format', 'json', '--stdin', '--stdin-filename', 'web/src/ui/Notice.tsx'];
  // With CI set, the typed rules would read the file on the disk.
  const env = { ...process.env, TSESTREE_SINGLE_RUN: 'false' };
  const { stdout } = spawnSync(process.execPath, ['node_modules/eslint/bin/eslint.js', ...args], {
    input: COMPONENT,
    encoding: 'utf8',
    env,
  });
  const lines = JSON.parse(stdout)[0].messages.map(({ line }: any) => line);
  expect([...new Set(lines)]).toEqual([6, 10, 11, 12, 13]);
});
