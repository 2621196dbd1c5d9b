import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';

const STEPS = [
  {
    step: msg`A trigger`,
    example: msg({
      message: `Bored, at about three`,
      comment: 'An example of a trigger. Three is the time of day.',
    }),
  },
  { step: msg`A behavior`, example: msg`Scroll, or take a walk` },
  { step: msg`What came of it`, example: msg`Restless, or a clearer head` },
];

export function Introduction(): ReactNode {
  return (
    <section className="pitch" aria-label={t`What it is for`}>
      <p>
        <Trans>Notice the loop, and you can change it.</Trans>
      </p>
      <ol>
        {STEPS.map(({ step, example }) => (
          <li key={step.id}>
            <strong>{i18n._(step)}</strong>
            {i18n._(example)}
          </li>
        ))}
      </ol>
    </section>
  );
}
