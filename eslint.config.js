import js from '@eslint/js';
import lingui from 'eslint-plugin-lingui';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const CHANGE_OF_VALUE = {
  selector:
    ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > :matches(AssignmentExpression, UpdateExpression)',
  message: 'Give a change of value a statement of its own.',
};

const IN_TRANS = 'JSXElement[openingElement.name.name="Trans"]';
const SHOWN_PROPS = '/^(aria-label|alt|title|label|legend|hint|placeholder)$/';

/** Lingui's rule lets a word in small letters pass, as it may be a key. In these places it is none. */
const BARE_WORD = {
  selector: [
    `JSXText[value=/[a-z]/i]:not(${IN_TRANS} JSXText)`,
    `JSXAttribute[name.name=${SHOWN_PROPS}] > Literal[value=/[a-z]/i]`,
    `JSXElement > JSXExpressionContainer > :matches(ConditionalExpression, LogicalExpression) > Literal[value=/[a-z]/i]`,
  ].join(),
  message: 'Mark it for translation with <Trans> or t``.',
};

const USER_TEXT_IN_TRANS = {
  selector: `${IN_TRANS} JSXOpeningElement[name.name=/^(UserText|UserLines|TextWith.*)$/]`,
  message: 'Lingui would read <0> in the text as a tag. Pass the element in as a variable.',
};

export default defineConfig(
  { ignores: ['dist', 'coverage', 'data', 'web/src/api/schema.d.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    // One project for the server and its tests, as each project reads and types src/ anew.
    languageOptions: { parserOptions: { project: ['tsconfig.test.json'] } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowNullish: true },
      ],
      // Nest's modules and base DTOs are empty classes, and DTOs and entities hold only data.
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  {
    files: ['web/src/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { project: ['web/tsconfig.test.json'] } },
  },
  {
    files: ['web/src/**/*.tsx'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['@tanstack/*'],
              allowImportNames: ['QueryClientProvider'],
              message: 'Put the query or mutation into a hook of the feature.',
            },
            {
              group: ['**/context'],
              importNames: ['useApi', 'useSession'],
              message: 'These hold the client. Call them from a hook of the feature.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['web/src/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    plugins: { lingui },
    rules: {
      // At the top of a file, `t` would keep the language that the app started in.
      'lingui/t-call-in-function': 'error',
      // A translator sees {name} for a variable, but only {0} for an expression.
      'lingui/no-expression-in-message': 'error',
      'lingui/no-trans-inside-trans': 'error',
      'lingui/no-unlocalized-strings': [
        'error',
        {
          // Keys, paths, constants and headers such as If-Match, none of which has a space.
          ignore: ['^[^A-Z\\s]\\S*$', '^[A-Z\\d_:+]+$', '^[A-Z]\\w*(-[A-Z]\\w*)+$'],
          ignoreNames: ['className', 'style', 'd', 'viewBox', 'autoComplete', 'accept', 'rel'],
          ignoreFunctions: [
            '*.querySelector',
            '*.querySelectorAll',
            '*.matches',
            '*.closest',
            '*.headers.*',
            'useMediaQuery',
          ],
          useTsTypes: true,
        },
      ],
    },
  },
  {
    files: ['web/worker/*.ts'],
    languageOptions: { parserOptions: { project: ['web/worker/tsconfig.json'] } },
  },
  {
    files: ['src/**', 'web/src/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        CHANGE_OF_VALUE,
        {
          selector: 'MethodDefinition[decorators.length>5]',
          message: 'A route needs at most five decorators. Move one to its controller or its DTO.',
        },
      ],
    },
  },
  {
    files: ['web/src/**/*.tsx'],
    ignores: ['web/src/ui/Button.tsx'],
    rules: {
      // These options replace those above, and do not add to them.
      'no-restricted-syntax': [
        'error',
        CHANGE_OF_VALUE,
        BARE_WORD,
        USER_TEXT_IN_TRANS,
        { selector: 'JSXOpeningElement[name.name="button"]', message: 'Use Button from ui/.' },
      ],
    },
  },
  {
    // Tests read JSON as a client does, without types.
    files: ['test/**', '**/*.spec.ts'],
    rules: Object.fromEntries(
      [
        'explicit-function-return-type',
        'explicit-module-boundary-types',
        'no-explicit-any',
        'no-non-null-assertion',
        'no-unsafe-argument',
        'no-unsafe-assignment',
        'no-unsafe-call',
        'no-unsafe-member-access',
        'no-unsafe-return',
        'restrict-plus-operands',
        'restrict-template-expressions',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
);
