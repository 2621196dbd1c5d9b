import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { VERSION } from '../../config/version.js';
import { showSvgAsImage } from './swagger-svg-plugin.js';

interface ObjectSchema {
  properties?: Record<string, { example?: unknown }>;
  example?: object;
}

const INTRODUCTION = `A journal of habit loops: a **trigger** (the cue), a **behavior**, and an **entry** for what came of it.

To try it: run \`POST /auth/register\`, paste its \`accessToken\` into **Authorize**, log a loop with \`POST /entries\`, and read \`GET /users/me\`.`;

export function serveDocs(app: INestApplication, basePath: string): void {
  // Built on first use: most processes never need it.
  SwaggerModule.setup('docs', app, () => describeApi(app, basePath), {
    jsonDocumentUrl: 'docs/openapi.json',
    raw: ['json'],
    customSiteTitle: 'habit-journal',
    customCss: '.swagger-ui .topbar { display: none }',
    swaggerOptions: {
      // The default would send the document's address to validator.swagger.io.
      validatorUrl: null,
      tryItOutEnabled: true,
      defaultModelsExpandDepth: 0,
      plugins: [showSvgAsImage],
    },
  });
}

function describeApi(app: INestApplication, basePath: string): OpenAPIObject {
  const outline = new DocumentBuilder()
    // 3.0 has no place for the body of DELETE /users/me.
    .setOpenAPIVersion('3.1.0')
    .setTitle('habit-journal')
    .setVersion(VERSION)
    .setDescription(INTRODUCTION)
    .setLicense('MIT', 'https://opensource.org/license/mit')
    .addServer(basePath || '/')
    .addBearerAuth({
      type: 'http',
      bearerFormat: undefined,
      description: 'An access token or an API token.',
    })
    .addTag('Auth', 'Accounts, logins and API tokens')
    .addTag('Users', 'Your journal and your settings')
    .addTag('Entries', 'One occurrence of a trigger with a behavior. Private.')
    .addTag('Triggers', 'The cues. Private.')
    .addTag('Behaviors', 'A catalogue shared by all users, and your private additions')
    .addTag('Insights', 'What your entries add up to')
    .addTag('Transfer', 'Import and export')
    .addTag('Health', 'Probes for whoever runs the server')
    .build();
  const document = SwaggerModule.createDocument(app, outline, {
    operationIdFactory: (controller, method) =>
      `${controller.replace('Controller', '').toLowerCase()}_${method}`,
  });
  addRequestExamples(document);
  return document;
}

// Swagger UI would make up a value for each field without an example, and the request would fail.
function addRequestExamples({ paths, components }: OpenAPIObject): void {
  const bodies = JSON.stringify(
    Object.values(paths).flatMap((path) =>
      Object.values(path).map((operation: { requestBody?: unknown }) => operation.requestBody),
    ),
  );
  for (const [name, schema] of Object.entries(components?.schemas ?? {}) as [
    string,
    ObjectSchema,
  ][]) {
    const examples = Object.entries(schema.properties ?? {})
      .filter(([, property]) => property.example !== undefined)
      .map(([field, { example }]) => [field, example] as const);
    if (examples.length > 0 && bodies.includes(`/${name}"`))
      schema.example = Object.fromEntries(examples);
  }
}
