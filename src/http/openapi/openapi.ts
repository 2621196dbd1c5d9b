import type { INestApplication } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import {
  DocumentBuilder,
  type OpenAPIObject,
  type OperationObject,
  type SchemaObject,
  SwaggerModule,
} from '@nestjs/swagger';
import { VERSION } from '../../common/config/version.js';
import { ErrorDto } from '../errors/error.dto.js';
import { Route } from '../routes/route.js';
import { documentCommonAnswers, documentRecordETag, documentSelection } from './common-answers.js';
import { showSvgAsImage } from './swagger-svg-plugin.js';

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
    .addTag('Second factor', 'A code from an authenticator app, beside the password')
    .addTag('Browser login', 'For a page on this origin: the refresh token stays in a cookie')
    .addTag('Single sign-on', 'Browser logins through an OpenID Connect provider')
    .addTag('Users', 'Your journal and your settings')
    .addTag('Entries', 'One occurrence of a trigger with a behavior. Private.')
    .addTag('Triggers', 'The cues. Private.')
    .addTag('Behaviors', 'A catalogue shared by all users, and your private additions')
    .addTag('Trash', 'What you deleted in the last 30 days')
    .addTag('Sync', 'Keeping a copy of the journal on a device')
    .addTag('Insights', 'What your entries add up to')
    .addTag('Reminders', 'Messages at a time of day, which stay quiet when they are not needed')
    .addTag('Transfer', 'Import and export')
    .addTag('Health', 'Probes for whoever runs the server')
    .build();
  const document = SwaggerModule.createDocument(app, outline, {
    extraModels: [ErrorDto],
    operationIdFactory: operationIdOf,
  });
  const routes = new Map(
    Route.all(app.get(DiscoveryService)).map((route) => [
      operationIdOf(route.controller.name, route.handler.name),
      route,
    ]),
  );
  for (const path of Object.values(document.paths)) {
    for (const [method, operation] of Object.entries(path) as [string, OperationObject][]) {
      const route = routes.get(operation.operationId ?? '');
      if (!route) continue;
      documentCommonAnswers(operation, route);
      documentSelection(operation, route);
      documentRecordETag(operation, route);
      for (const { schema } of operation.parameters as { schema: SchemaObject }[]) {
        // Swagger UI would send an `example` with every request, but leaves `examples` alone.
        if (schema.example !== undefined) schema.examples = [schema.example];
        delete schema.example;
      }
      for (const { type } of route.parameters('BODY')) {
        const schema = document.components?.schemas?.[type?.name ?? ''] as SchemaObject | undefined;
        if (schema) completeBodySchema(schema, method);
      }
    }
  }
  return document;
}

function operationIdOf(controller: string, method: string): string {
  const name = controller.replace('Controller', '').toLowerCase();
  // Generated clients call these two by the names under which they were released.
  return `${['import', 'export'].includes(name) ? 'transfer' : name}_${method}`;
}

function completeBodySchema(schema: SchemaObject, method: string): void {
  const fields = Object.entries(schema.properties ?? {}) as [string, SchemaObject][];
  // PartialType copies them, and a client that filled them in would overwrite what is stored.
  if (method === 'patch') for (const [, field] of fields) delete field.default;
  // Swagger UI would make up a value for each field without an example, and the request would fail.
  const examples = fields.flatMap(([name, { example }]) =>
    example === undefined ? [] : [[name, example] as const],
  );
  if (examples.length > 0) schema.example = Object.fromEntries(examples);
}
