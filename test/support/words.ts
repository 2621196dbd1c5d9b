import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { formatter } from '@lingui/format-po';
import type { Page } from 'playwright-core';
import { formsOf, TAG, type Token, tokensOf } from '../../scripts/message-shape.js';
import { escapeRegExp } from './web-app.js';

/** What the app shows for each English message, so that a test finds its way in any language. */
export class Words {
  private readonly messages: { message: string; translation: string }[];

  constructor(
    language = 'en',
    private readonly change = (text: string) => text,
  ) {
    this.messages = ['start', 'screens', 'reminders'].flatMap((part) => {
      const filename = `locales/${language}/${part}.po`;
      const context = { locale: language, sourceLocale: 'en', filename };
      const catalogue = formatter().parse(readFileSync(filename, 'utf8'), context);
      return Object.entries<any>(catalogue).map(([id, { message = id, translation }]) => ({
        message,
        translation: translation || message,
      }));
    });
  }

  /** For a text that is this message and no more. */
  whole(english: string) {
    return new RegExp(`^\\s*${this.sourceFor(english)}\\s*$`);
  }

  /** For a text that goes on, such as a button with a hint. */
  start(english: string) {
    return new RegExp(`^\\s*${this.sourceFor(english)}(\\s|$)`);
  }

  anywhere(english: string) {
    return new RegExp(this.sourceFor(english));
  }

  /** The words in Latin letters that the translation itself has, such as CSV. */
  latinWords() {
    const texts = this.messages.flatMap(({ translation }) => textsIn(tokensOf(translation)));
    return new Set(texts.flatMap((text) => this.change(text).match(/[a-z]+/gi) ?? []));
  }

  /** One English message may have several contexts. */
  private sourceFor(english: string) {
    const found = this.messages.filter(({ message }) => message === english);
    if (found.length === 0) throw new Error(`The app has no message "${english}"`);
    return this.anyOf(found.map(({ translation }) => tokensOf(translation)));
  }

  private anyOf(forms: Token[][]): string {
    const sourceOf = (token: Token) => {
      if (typeof token === 'string') return escaped(this.change(token).replace(TAG, ''));
      const inner = formsOf(token);
      return inner.length > 0 ? this.anyOf(inner) : '.*';
    };
    return `(?:${forms.map((tokens) => tokens.map(sourceOf).join('')).join('|')})`;
  }
}

/** In a plural, # is the number. */
function escaped(text: string) {
  return escapeRegExp(text).replace(/\s/g, '\\s').replaceAll('#', '.*');
}

function textsIn(tokens: Token[]): string[] {
  return tokens.flatMap((token) =>
    typeof token === 'string' ? token : formsOf(token).flatMap(textsIn),
  );
}

const ACCENTED = 'áƀçðéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýž';

/** With no plain Latin letter left, and each vowel twice: about a third longer, as German is. */
export function lengthened(text: string) {
  return text.replace(/[aeiou]/gi, '$&$&').replace(/[a-z]/gi, (letter) => {
    const accented = ACCENTED.charAt(parseInt(letter, 36) - 10);
    return letter < 'a' ? accented.toUpperCase() : accented;
  });
}

function lengthenedTokens(tokens: Token[]): Token[] {
  return tokens.map((token) => {
    if (typeof token === 'string') return lengthened(token);
    for (const form of formsOf(token)) form.splice(0, Infinity, ...lengthenedTokens(form));
    return token;
  });
}

/** Swaps each catalogue that the page loads from now on for a pseudo-language, which is not shipped. */
export async function lengthenCatalogues(page: Page) {
  await page.route(/\/assets\/(start|screens)-[\w-]+\.js$/, async (route) => {
    const source = await (await route.fetch()).text();
    const messages = JSON.parse(evaluatedLiteralIn(source)) as Record<string, Token[]>;
    for (const [id, tokens] of Object.entries(messages)) messages[id] = lengthenedTokens(tokens);
    const body = `export const messages = ${JSON.stringify(messages)}`;
    await route.fulfill({ contentType: 'text/javascript', body });
  });
}

/** A built catalogue is a call of JSON.parse on one string. */
function evaluatedLiteralIn(source: string): string {
  return runInNewContext(/JSON\.parse\((.*)\)/s.exec(source)![1]!);
}
