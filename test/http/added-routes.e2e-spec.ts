/**
 * Decorators note a field's type as its constructor, which the application compares with its own.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Array", "Number", "Object", "String"]}
 */
import {
  Body,
  Controller,
  Get,
  Injectable,
  Logger,
  Module,
  ParseArrayPipe,
  Patch,
  Post,
  Query,
  Res,
} from '@nestjs/common';
import { ApiProperty, IntersectionType, PartialType } from '@nestjs/swagger';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, MaxLength, ValidateNested } from 'class-validator';
import { DataSource, EntityManager, Repository } from 'typeorm';
import { Database } from '../../src/database/database.js';
import { LoginFailure } from '../../src/database/entities/login-failure.entity.js';
import { User } from '../../src/database/entities/user.entity.js';
import { Access } from '../../src/http/routes/access.decorator.js';
import { Returns, ReturnsFile, ReturnsNothing } from '../../src/http/routes/returns.decorator.js';
import { WriteQuery } from '../../src/http/validation/query.dto.js';
import { startTestServer, type TestServer } from '../support/server.js';

function startWith(metadata: Parameters<typeof Module>[0]) {
  @Module(metadata)
  class AddedModule {}
  return startTestServer({}, undefined, [AddedModule]);
}

describe("a resource in Nest's own idioms", () => {
  // The application's Object and not the sandbox's, since class-validator asks with instanceof.
  class TagDto extends Object {
    @Expose() @IsString() label!: string;
  }

  class CreateNoteDto {
    @ApiProperty() @IsString() @MaxLength(5) title!: string;
    @IsOptional() @ValidateNested() @Type(() => TagDto) tags?: TagDto[];
  }

  class UpdateNoteDto extends PartialType(CreateNoteDto) {}

  class NoteQuery {
    @IsOptional() @Type(() => Number) @IsInt() page?: number;
  }

  class NoteDto {
    @Expose() @ApiProperty() title!: string;
    @Expose() @Type(() => TagDto) tags?: TagDto[];
    @Expose() page?: number;
    @Expose() @Exclude() hidden!: string;

    @Expose()
    get shouted(): string {
      return this.title.toUpperCase();
    }
  }

  class DryQuery extends IntersectionType(WriteQuery, NoteQuery) {}

  class RawTagDto {
    @Expose() @Type(() => TagDto) @Transform(({ obj }) => obj.row) tag!: TagDto;
  }

  class MaskedDto {
    @Expose() @Transform(() => '***', { toPlainOnly: true }) passwordHash!: string;
    @Expose() @Exclude({ toPlainOnly: true }) hidden!: string;
  }

  const SECRETS = { passwordHash: 'SECRET', hidden: 'SECRET' };

  @Controller('notes')
  class NotesController {
    @Post()
    @Returns(201, NoteDto, 'The note.')
    create(@Body() note: CreateNoteDto) {
      new Logger('Notes').log('made a note');
      return { ...note, ...SECRETS, tags: note.tags?.map((tag) => ({ ...tag, ...SECRETS })) };
    }

    @Patch()
    @Returns(200, NoteDto, 'The note.')
    update(@Body() changes: UpdateNoteDto) {
      return { title: 'old', ...changes };
    }

    @Get()
    @Access('public')
    @Returns(200, NoteDto, 'A note.')
    read(@Query() { page }: NoteQuery) {
      return { title: 'any', page };
    }

    @Get('named')
    @Returns(200, NoteDto, 'A note.')
    named(@Query('title') title: string) {
      return { title };
    }

    @Get('missing')
    @Returns(200, NoteDto, 'A note.')
    missing() {
      return undefined;
    }

    @Post('dry')
    @Returns(201, NoteDto, 'The note.')
    dry(@Query() { page }: DryQuery) {
      return { title: 'any', page };
    }

    @Get('raw')
    @Returns(200, RawTagDto, 'A tag.')
    raw() {
      return { row: { label: 'hot', ...SECRETS } };
    }

    @Get('masked')
    @Returns(200, MaskedDto, 'No secrets.')
    masked() {
      return SECRETS;
    }

    @Get('mistyped')
    @Returns(200, TagDto, 'A tag.')
    mistyped() {
      return { label: SECRETS };
    }

    @Get('nothing')
    @ReturnsNothing('Nothing.')
    nothing() {
      return SECRETS;
    }

    @Get('file')
    @ReturnsFile('A file.', { 'text/plain': { type: 'string' } })
    file() {
      return SECRETS;
    }
  }

  let server: TestServer;
  let token: string | undefined;
  beforeAll(async () => {
    server = await startWith({ controllers: [NotesController] });
    token = (await server.register()).token;
  });

  // Not the usual client, which knows only the routes of openapi.json.
  async function send(method: string, path: string, body?: object, bearer = token) {
    const headers = { authorization: `Bearer ${bearer}`, 'content-type': 'application/json' };
    const answer = await fetch(`${server.url}/api/v1/notes${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await answer.text();
    return [answer.status, text && JSON.parse(text)];
  }

  test('takes valid JSON, and answers with the exposed fields and getters alone', async () => {
    const note = { title: 'tea', tags: [{ label: 'hot' }] };
    expect(await send('POST', '', note)).toEqual([201, { ...note, shouted: 'TEA' }]);
  });

  test("reports class-validator's findings by path, with unknown fields", async () => {
    const [status, { errors }] = await send('POST', '', {
      title: 'too long',
      tags: [{ label: 1, size: 2 }],
      id: 'x',
    });
    expect([status, errors]).toEqual([
      422,
      {
        id: ['is read-only'],
        title: ['must be shorter than or equal to 5 characters'],
        'tags.0.label': ['must be a string'],
        'tags.0.size': ['is not a known field'],
      },
    ]);
  });

  test('makes fields optional with PartialType, and still checks them', async () => {
    expect(await send('PATCH', '', {})).toEqual([200, { title: 'old', shouted: 'OLD' }]);
    expect((await send('PATCH', '', { title: 1 }))[0]).toBe(422);
  });

  test.each([
    ['?page=2&only=page', { page: 2 }],
    ['?exclude=title', { shouted: 'ANY' }],
    ['/named?title=hi&only=title', { title: 'hi' }],
  ])('reads the query %s', async (path, body) => {
    expect(await send('GET', path)).toEqual([200, body]);
  });

  test.each(['?page=x', '?other=1', '?only=hidden', '/named?other=1'])(
    'refuses the query %s',
    async (path) => {
      expect((await send('GET', path))[0]).toBe(422);
    },
  );

  test('needs a token unless the route is public', async () => {
    expect((await send('POST', '', { title: 'tea' }, 'none'))[0]).toBe(401);
    expect((await send('GET', '', undefined, 'none'))[0]).toBe(200);
  });

  test("logs through Nest's Logger", async () => {
    await send('POST', '', { title: 'tea' });
    expect(server.logged.join()).toContain('"context":"Notes","msg":"made a note"');
  });

  test('sends no object from a route that declares none', async () => {
    expect(await send('GET', '/nothing')).toEqual([204, '']);
    expect(await send('GET', '/file')).toEqual([500, expect.not.objectContaining(SECRETS)]);
  });

  test('answers a dry run with 204, however its query came by that field', async () => {
    expect(await send('POST', '/dry?dryRun=true')).toEqual([204, '']);
  });

  test("puts what a @Transform returns through the field's DTO", async () => {
    expect(await send('GET', '/raw')).toEqual([200, { tag: { label: 'hot' } }]);
  });

  test('applies toPlainOnly rules', async () => {
    expect(await send('GET', '/masked')).toEqual([200, { passwordHash: '***' }]);
  });

  test.each(['/missing', '/mistyped'])(
    'fails rather than send what %s did not declare',
    async (path) => {
      expect((await send('GET', path))[0]).toBe(500);
    },
  );

  test('is documented with its security and common errors', async () => {
    const { paths }: any = await (await fetch(`${server.url}/docs/openapi.json`)).json();
    const { post, get } = paths['/api/v1/notes'];
    expect([post.security, get.security]).toEqual([[{ bearer: [] }], []]);
    expect(Object.keys(post.responses).join()).toBe('201,400,401,403,413,415,422,429,503');
  });
});

describe('the start is stopped by', () => {
  test('a route that declares no response', async () => {
    @Controller('careless')
    class Careless {
      @Get()
      read() {
        return new User();
      }
    }
    await expect(startWith({ controllers: [Careless] })).rejects.toThrow(
      'Careless.read declares no response',
    );
  });

  test('a body that is not a DTO class', async () => {
    @Controller('careless')
    class Careless {
      @Post()
      @ReturnsNothing('Nothing.')
      create(@Body() body: { name: string }) {
        return body;
      }
    }
    await expect(startWith({ controllers: [Careless] })).rejects.toThrow(
      'Careless.create has a @Body() that is not a DTO class',
    );
  });

  test('a response field that would copy an object whole', async () => {
    class OwnedDto {
      @Expose() @ApiProperty({ type: User }) owner!: User;
    }
    @Controller('careless')
    class Careless {
      @Get()
      @Returns(200, OwnedDto, 'Too much.')
      read() {
        return { owner: new User() };
      }
    }
    await expect(startWith({ controllers: [Careless] })).rejects.toThrow(
      'OwnedDto.owner, which needs @Type',
    );
  });

  class TitleDto {
    @Expose() @IsString() title!: string;
  }

  @Controller('careless')
  class Habits {
    @Post('a') @ReturnsNothing('Nothing.') oneField(@Body('title') title: string) {
      return title;
    }
    @Post('b') @ReturnsNothing('Nothing.') list(
      @Body(new ParseArrayPipe({ items: TitleDto })) all: TitleDto[],
    ) {
      return all;
    }
    @Get('c') @ReturnsNothing('Nothing.') anyQuery(@Query() query: Record<string, string>) {
      return query;
    }
    @Get('d') @Returns(200, TitleDto, 'It.') byHand(@Res() response: any) {
      response.json(new User());
    }
    @Get('e') @Returns(200, TitleDto, 'It.') passthrough(
      @Res({ passthrough: true }) response: any,
    ) {
      return response;
    }
    @Get('f') @Returns(200, User, 'It.') entity() {
      return {};
    }
  }

  test('habits that would skip a DTO, each named on a line', async () => {
    const message: string = await startWith({ controllers: [Habits] }).catch(
      (error: unknown) => (error as any).message,
    );
    expect(message.split('\n')).toEqual(
      [
        'oneField has a @Body() that is not',
        'list has a @Body() that is not',
        'anyQuery has a @Query() that is not',
        'byHand has @Res()',
        'entity returns a DTO that has no @Expose',
      ].map((start) => expect.stringContaining(`Habits.${start}`)),
    );
  });

  @Injectable()
  class WithRepository {
    constructor(@InjectRepository(User) readonly users: Repository<User>) {}
  }

  @Injectable()
  class WithManager {
    constructor(readonly manager: EntityManager) {}
  }

  @Injectable()
  class WithDataSource {
    constructor(readonly dataSource: DataSource) {}
  }

  test.each([WithRepository, WithManager, WithDataSource])(
    'a provider such as %p',
    async (provider) => {
      const imports = provider === WithRepository ? [TypeOrmModule.forFeature([User])] : [];
      await expect(startWith({ imports, providers: [provider] })).rejects.toThrow(
        new RegExp(`${provider.name} holds .* rollback would erase its writes. Inject Database`),
      );
    },
  );
});

describe("TypeORM's own transactions, inside Database.write,", () => {
  const row = { subject: 'any', failures: 1, expiresAt: '2999' };
  const ways = {
    save: (manager: EntityManager) => manager.save(LoginFailure, { ...row }),
    transaction: (manager: EntityManager) =>
      manager.transaction((inner) => inner.insert(LoginFailure, row)),
  };

  test.each(['save', 'transaction'] as const)('stand or fall with it: %s', async (way) => {
    const database = (await startTestServer()).app.get(Database);
    const count = () => database.read((manager) => manager.count(LoginFailure));
    await database.write<unknown>(ways[way], { dryRun: true });
    const failing = database.write(async (manager) => {
      await ways[way](manager);
      throw new Error('afterwards');
    });
    await expect(failing).rejects.toThrow('afterwards');
    expect(await count()).toBe(0);
    await database.write<unknown>(ways[way]);
    expect(await count()).toBe(1);
  });
});
