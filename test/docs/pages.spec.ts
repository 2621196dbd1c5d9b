import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { allPages, proseOf } from '../support/docs.js';

const PAGES = allPages();
const MOST_PICTURE_BYTES = 100_000;

/** Links to the project's own files. Those to other sites would need the network. */
function linksOf(page: string) {
  const targets = [...proseOf(page).matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target!);
  return targets
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split('#');
      return { target, file: path ? join(dirname(page), path) : page, anchor };
    });
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

const filesLinkedFrom = (pages: string[]) => pages.flatMap(linksOf).map(({ file }) => file);

test.each(PAGES)('each link in %s leads to a file, and to a heading in it', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ target }) => target)).toEqual([]);
});

test('the index lists every page', () => {
  const listed = ['README.md', 'docs/README.md', ...filesLinkedFrom(['docs/README.md'])];
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual([]);
});

test('each npm script that a page names exists', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const named = PAGES.flatMap(
    (page) => readFileSync(page, 'utf8').match(/(?<=npm run )[\w:-]+/g) ?? [],
  );
  expect(named).toContain('demo');
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test('each page that the code names exists', () => {
  const sources = ['src', 'web/src', 'bench', 'scripts', 'test'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => join(folder, name)),
  );
  const named = [...sources, 'compose.yaml'].flatMap(
    (file) => readFileSync(file, 'utf8').match(/\bdocs\/[\w/-]+\.md/g) ?? [],
  );
  expect(named).toContain('docs/languages.md');
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});

test('the guide to the app has no routes', () => {
  const guide = PAGES.filter((page) => page.startsWith('docs/using/'));
  const hasRoute = (page: string) =>
    /\b(GET|POST|PUT|PATCH|DELETE|curl)\b|\/api\b/.test(readFileSync(page, 'utf8'));
  expect(guide).not.toEqual([]);
  expect(guide.filter(hasRoute)).toEqual([]);
});

test('each picture is shown on some page, and is small', () => {
  const pictures = readdirSync('docs/pictures').map((name) => `docs/pictures/${name}`);
  const shown = filesLinkedFrom(PAGES);
  expect(pictures.filter((file) => !shown.includes(file))).toEqual([]);
  expect(pictures.filter((file) => statSync(file).size > MOST_PICTURE_BYTES)).toEqual([]);
});
