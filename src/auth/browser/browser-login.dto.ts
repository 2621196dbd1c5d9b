import { OmitType } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Nested } from '../../http/fields/property.decorators.js';
import { Envelope } from '../../http/serialization/envelope.js';
import { UserRecordDto } from '../../journal/journal.dto.js';
import { TokensDto } from '../auth.dto.js';

export const BROWSER_LOGIN =
  'An access token, and your settings. The refresh token is in an HttpOnly cookie.';

@Envelope('user')
export class BrowserLoginDto extends OmitType(TokensDto, ['refreshToken']) {
  @Expose() @Nested(UserRecordDto) user!: UserRecordDto;
}
