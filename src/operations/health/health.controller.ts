import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Database } from '../../database/database.js';
import { Access, IgnoreQuery, SkipRateLimit } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns } from '../../http/routes/returns.decorator.js';

class HealthDto {
  @Expose() @ApiProperty({ enum: ['ok'] }) status!: 'ok';
}

/** For monitors, which come often, without a token, and with parameters of their own. */
@Controller()
@Access('public')
@SkipRateLimit()
@IgnoreQuery()
export class HealthController {
  constructor(private readonly database: Database) {}

  @Get('health/live')
  @ApiOperation({ summary: 'Is the process running?' })
  @Returns(200, HealthDto, 'It is.')
  live(): HealthDto {
    return { status: 'ok' };
  }

  @Get('health/ready')
  @ApiOperation({ summary: 'Does the database answer?' })
  @ApiErrors({ 503: 'It does not.' })
  @Returns(200, HealthDto, 'It does.')
  async ready(): Promise<HealthDto> {
    await this.database.ping();
    return { status: 'ok' };
  }
}
