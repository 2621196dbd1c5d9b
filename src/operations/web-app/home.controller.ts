import { Controller, Get, Header, Headers, Redirect } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Settings } from '../../common/config/settings.js';
import { appPathUnder } from '../../http/paths.js';
import { Access, IgnoreQuery, SkipRateLimit } from '../../http/routes/access.decorator.js';

@Controller()
@ApiExcludeController()
@Access('public')
@SkipRateLimit()
@IgnoreQuery()
export class HomeController {
  constructor(private readonly settings: Settings) {}

  /** Only browsers ask for HTML by name. */
  @Get()
  @Redirect()
  @Header('Vary', 'Accept, Accept-Encoding')
  home(@Headers('accept') accept: string = ''): { url: string } {
    const { basePath } = this.settings;
    return { url: accept.includes('text/html') ? appPathUnder(basePath) : `${basePath}/docs` };
  }
}
