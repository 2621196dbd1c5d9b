import { times } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('pictures', () => {
  test.each(['map.svg', 'calendar.svg'])(
    '%s is titled and described, and names stay text',
    async (picture) => {
      const user = await server.register();
      const empty = await user.get(`/insights/${picture}`);
      expect(empty).toMatch(/^<svg .*role="img".*<title.*<desc.*no entries/is);
      const { behaviorId } = await user.log({ behaviorName: '</text><script>\u0001&' });
      const drawn = await user.get(
        `/insights/${picture}${picture === 'map.svg' ? '' : `?behaviorId=${behaviorId}`}`,
      );
      expect(drawn).toContain('&lt;/text&gt;&lt;script&gt; &amp;');
      expect(empty + drawn).not.toMatch(/<script|NaN|undefined/);
    },
  );

  test('bars are as tall as their counts, and rare triggers are drawn as one', async () => {
    const user = await server.register();
    await user.logMany([
      ...times(200, (index) => ({ triggerName: `t${index}` })),
      ...times(100, () => ({ triggerName: 'Often' })),
    ]);
    const map: string = await user.get('/insights/map.svg');
    const heightOf = (title: string) =>
      Number(new RegExp(`height="([\\d.]+)"[^<]*<title>${title}`).exec(map)![1]);
    expect(
      heightOf('190 other triggers: 190 entries') / heightOf('Often: 100 entries'),
    ).toBeCloseTo(1.9, 2);
  });

  test.each([
    ['from=2024-01-01&to=2024-12-31', 366, '2024-01-01'],
    ['to=2023-12-31', 365, '2023-01-01'],
    ['from=2001-01-01&to=2023-12-31', 365, '2023-01-01'],
    ['from=2024-02-01&to=2024-02-07', 7, '2024-02-01'],
  ])('the heatmap of %s has %i days from %s', async (range, count, first) => {
    const days = (await (await server.register()).get(`/insights/calendar.svg?${range}`)).match(
      /\d{4}-\d\d-\d\d(?=: )/g,
    );
    expect([days.length, days[0]]).toEqual([count, first]);
  });
});
