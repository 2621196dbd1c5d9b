/** What the same two rows must be read as, however their spreadsheet was saved. */
export const ROWS = [
  {
    occurredAt: '2024-01-31T21:05:00.000+01:00',
    trigger: 'Café',
    behavior: 'Snack',
    description: 'Said "no", then\nyes',
    result: '5 €',
    mood: 'bad',
    urge: 7,
    resisted: false,
  },
  {
    occurredAt: '2024-02-01T12:00:00.000+01:00',
    trigger: 'Café',
    behavior: 'Walk',
    description: null,
    mood: null,
    urge: null,
    resisted: true,
  },
];
