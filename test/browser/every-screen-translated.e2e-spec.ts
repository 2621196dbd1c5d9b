import { seedDemo } from '../../src/cli/demo-data.js';
import { PASSWORD } from '../support/client.js';
import { type IdentityProvider, startProvider } from '../support/identity-provider.js';
import { startTestServer } from '../support/server.js';
import { Tour } from '../support/tour.js';
import { tourOfTheRest } from '../support/tour-of-the-rest.js';
import { untranslatedIn } from '../support/untranslated.js';
import { answered, clientOf, useWebApp } from '../support/web-app.js';
import { lengthenCatalogues, lengthened, Words } from '../support/words.js';

let provider: IdentityProvider;
beforeAll(async () => {
  provider = await startProvider();
});
const app = useWebApp([], () => Promise.resolve(provider.env));
beforeAll(async () => {
  provider.allowReturnTo(`${app.url}/app/`);
  // The command `demo` would take no provider.
  const seeding = await startTestServer({}, app.storage);
  await seedDemo(seeding.app, PASSWORD);
  await seeding.stop();
});

/** The same in every language. Those with a slash are time zones. */
const NAMES =
  /Habit Journal|English|Deutsch|Español|Home ID|Chrome|Linux|node|B6:AG20|UTC|[A-Z]\w+\/[\w /-]+/g;

class TranslatedTour extends Tour {
  readonly expected = this.words.latinWords();

  override async look(name: string) {
    await super.look(name);
    const texts = await untranslatedIn(this.page, this.expected, NAMES);
    this.faults.push(...texts.map((text) => `${name}: untranslated: ${text}`));
  }
}

const NARROWEST = { viewport: { width: 320, height: 640 }, serviceWorkers: 'block' } as const;

async function openInPseudoLanguage() {
  // The app has no Greek, so it takes the English catalogue, with dates in Greek letters.
  const page = await app.open({ ...NARROWEST, locale: 'el-GR' });
  await lengthenCatalogues(page);
  await page.reload();
  const tour = new TranslatedTour(page, 'pseudo', true, new Words('en', lengthened));
  // Intl writes a list and a span of time, in the language that the catalogue claims to be.
  tour.expected.add('and').add('hours');
  return tour;
}

async function openInArabic() {
  const page = await app.open({ ...NARROWEST, locale: 'ar-EG' });
  return new TranslatedTour(page, 'ar', true, new Words('ar'));
}

test.each([
  ['a lengthened pseudo-language', openInPseudoLanguage, 'demo'],
  ['Arabic', openInArabic, 'demo2'],
])(
  'every screen and dialog is whole in %s at 320 px',
  async (_, open, username) => {
    app.allow(answered(401), answered(404), answered(422), /^http:\/\/localhost:/);
    const elsewhere = await clientOf(app.url, username);
    const tour = await open();
    await tour.button('Register').click();
    await tour.look('register');
    await tour.page.reload();
    await tour.logIn(username, PASSWORD);
    await tour.screens();
    await tour.details(elsewhere);
    await tourOfTheRest(tour, elsewhere);
    expect(tour.faults).toEqual([]);
  },
  600_000,
);

test('the check finds a word that is in no catalogue, seen or read aloud', async () => {
  const tour = await openInPseudoLanguage();
  await tour.field('Username').waitFor();
  await tour.page.evaluate(`document.querySelector('form').append('so far');
    document.querySelector('input').ariaLabel = 'Name'`);
  await tour.look('broken');
  expect(tour.faults).toEqual(['broken: untranslated: so far', 'broken: untranslated: Name']);
});
