import { apiRoutes, bodySchema, document } from '../support/openapi.js';

describe('for generated clients', () => {
  const successes = apiRoutes.map(({ name, spec }) => ({
    name,
    answers: Object.entries<any>(spec.responses)
      .filter(([status]) => status.startsWith('2'))
      .map(([, answer]) => answer),
  }));

  test('the successes of a route have one type, so that its result has too', () => {
    const typesOf = (answers: any[]) =>
      new Set(answers.map(({ content }) => JSON.stringify(content)));
    expect(successes.filter(({ answers }) => typesOf(answers).size !== 1)).toEqual([]);
  });

  test('each success says what it is, and has a type if it has a body', () => {
    for (const { description, content = {} } of successes.flatMap(({ answers }) => answers)) {
      expect(description).not.toMatch(/^(Done|Created)?\.?$/);
      for (const { schema } of Object.values<any>(content))
        expect(schema.$ref ?? schema.type).toBeDefined();
    }
  });

  test('each choice of values has a name', () => {
    const fields = Object.values<any>(document.components.schemas).map(
      ({ properties }) => properties,
    );
    expect(JSON.stringify([fields, document.paths])).not.toMatch(/"enum":\[[^\]]*,/);
  });

  test('`only` and `exclude` have examples', () => {
    const parameters = apiRoutes
      .flatMap(({ spec }) => spec.parameters)
      .filter(({ name }) => ['only', 'exclude'].includes(name));
    expect(new Set(parameters.map(({ schema }) => typeof schema.examples[0]))).toEqual(
      new Set(['string']),
    );
  });

  test('a PATCH body has no default, which would overwrite what is stored', () => {
    const patches = apiRoutes.filter(({ method }) => method === 'PATCH').map(bodySchema);
    expect(patches).not.toEqual([]);
    expect(JSON.stringify(patches)).not.toContain('"default"');
  });
});
