import type { ReactNode } from 'react';

const STEPS = [
  ['A trigger', 'Bored, at about three'],
  ['A behavior', 'Scroll, or take a walk'],
  ['What came of it', 'Restless, or a clearer head'],
];

export function Introduction(): ReactNode {
  return (
    <section className="pitch" aria-label="What it is for">
      <p>Notice the loop, and you can change it.</p>
      <ol>
        {STEPS.map(([step, example]) => (
          <li key={step}>
            <strong>{step}</strong>
            {example}
          </li>
        ))}
      </ol>
    </section>
  );
}
