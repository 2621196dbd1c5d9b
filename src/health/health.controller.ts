import { Controller, Get, Redirect } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiOperation, ApiProperty, ApiResponse } from '@nestjs/swagger';
import { Settings } from '../config/settings.js';
import { Database } from '../database/database.js';
import { ErrorDto } from '../http/errors/error.dto.js';
import { Probe } from '../http/routes/returns.decorator.js';

class HealthDto {
  @ApiProperty({ enum: ['ok'] })
  status!: 'ok';
}

@Controller()
export class HealthController {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Probe()
  @Redirect()
  @ApiExcludeEndpoint()
  home(): { url: string } {
    return { url: `${this.settings.basePath}/docs` };
  }

  @Get('health/live')
  @Probe()
  @ApiOperation({ summary: 'Is the process running?', security: [] })
  @ApiResponse({ status: 200, description: 'It is.', type: HealthDto })
  live(): HealthDto {
    return { status: 'ok' };
  }

  @Get('health/ready')
  @Probe()
  @ApiOperation({ summary: 'Does the database answer?', security: [] })
  @ApiResponse({ status: 200, description: 'It does.', type: HealthDto })
  @ApiResponse({ status: 503, description: 'It does not.', type: ErrorDto })
  async ready(): Promise<HealthDto> {
    await this.database.ping();
    return { status: 'ok' };
  }
}
