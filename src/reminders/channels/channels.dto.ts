import { ECDH } from 'node:crypto';
import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import {
  ADDRESS_LENGTH,
  APP_URL_LENGTH,
  Channel,
  CHANNEL_TYPES,
  type ChannelType,
  type Failure,
  SECRET_LENGTH,
} from '../../database/entities/channel.entity.js';
import { Session } from '../../database/entities/session.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import { ColumnField, Field, NestedField } from '../../http/fields/field.decorator.js';
import { ApiColumn, ApiRule } from '../../http/fields/property.decorators.js';
import type { From } from '../../http/serialization/context.js';
import { ListOf } from '../../http/serialization/envelope.js';
import { isOwnedBy, VisibleIf } from '../../http/serialization/visibility.js';
import { problemWithTopicUrl } from './ntfy.js';
import { CHANNEL_MESSAGES } from './channels.messages.js';
import type { Message } from '../../common/text/messages.js';

function problemWithPublicKey(text: string): Message | undefined {
  const key = Buffer.from(text, 'base64url');
  try {
    // It throws for a point that is not on the curve.
    return key.equals(ECDH.convertKey(key, 'prime256v1') as Buffer) && key.length === 65
      ? undefined
      : CHANNEL_MESSAGES.notPublicKey();
  } catch {
    return CHANNEL_MESSAGES.notPublicKey();
  }
}

function problemWithAppUrl(text: string): Message | undefined {
  return /^https?:\/\/[^#]+$/.test(text) && /^[!-~]+$/.test(text) && URL.canParse(text)
    ? undefined
    : CHANNEL_MESSAGES.notAppUrl();
}

class SubscriptionKeysDto {
  @Field({
    type: 'string',
    required: true,
    maxLength: 88,
    check: problemWithPublicKey,
  })
  p256dh!: string;

  @Field({
    type: 'string',
    required: true,
    maxLength: 24,
    check: (text) =>
      Buffer.from(text, 'base64url').length === 16 ? undefined : CHANNEL_MESSAGES.notAuthSecret(),
  })
  auth!: string;
}

class SubscriptionDto {
  @Field({
    type: 'string',
    required: true,
    maxLength: ADDRESS_LENGTH,
  })
  endpoint!: string;

  @Field({ type: 'integer', nullable: true, description: 'Ignored.' })
  expirationTime?: number | null;

  @NestedField(SubscriptionKeysDto, { required: true })
  keys!: SubscriptionKeysDto;
}

export class ChannelInputDto {
  @ColumnField(Channel) type!: ChannelType;

  @NestedField(SubscriptionDto, {
    description: 'For `webpush`: what `PushSubscription.toJSON` gives.',
    example: {
      endpoint: 'https://updates.push.services.mozilla.com/wpush/v2/example',
      keys: {
        p256dh:
          'BE6TS0Rhzn3mzONZoTzwvGWydhTFZ_Z2DIka-ps-xE3UZN_Duu1SYP-R6WUf87G98bGSggFkLNWMQZ7quZBi7zU',
        auth: 'c2l4dGVlbiBvY3RldHMhIQ',
      },
    },
  })
  subscription?: SubscriptionDto;

  @Field({
    type: 'string',
    maxLength: 500,
    check: problemWithTopicUrl,
    description: 'For `ntfy`: the address of a topic.',
  })
  url?: string;

  @Field({
    type: 'string',
    nullable: true,
    maxLength: SECRET_LENGTH,
    check: (text) => (/^[!-~]+$/.test(text) ? undefined : CHANNEL_MESSAGES.notPrintableAscii()),
    description: 'For `ntfy`: an access token, if the topic needs one.',
  })
  token?: string | null;

  @Field({
    type: 'string',
    maxLength: APP_URL_LENGTH,
    check: problemWithAppUrl,
    description: 'Where a tap finds the web app, if the server has no `PUBLIC_URL`.',
  })
  appUrl?: string;
}

@VisibleIf(isOwnedBy)
export class ChannelDto {
  @Expose() @ApiColumn(Channel) id!: string;
  @Expose() @ApiColumn(Channel) type!: ChannelType;

  @Expose()
  @ApiProperty({ description: 'Of its address. The rest of that is a secret.' })
  @Transform(({ obj }: From<Channel>) => new URL(obj.address).host)
  host!: string;

  @Expose()
  @ApiColumn(Session, { description: 'Of the login that a `webpush` channel ends with.' })
  userAgent!: string | null;
  @Expose()
  @ApiProperty({ description: 'It ends with the login of this request.' })
  current!: boolean;
  @Expose() @ApiColumn(Channel) createdAt!: string;
  @Expose() @ApiColumn(Channel) lastSuccessAt!: string | null;
  @Expose() @ApiColumn(Channel) lastFailureAt!: string | null;
  @Expose() @ApiColumn(Channel) lastFailure!: Failure | null;
  @Expose() @ApiColumn(Channel) lastFailureStatus!: number | null;
}

export class ChannelListDto extends ListOf(ChannelDto) {
  @Expose()
  @ApiProperty({
    enum: CHANNEL_TYPES,
    enumName: 'ChannelType',
    isArray: true,
    description: "The types that this server's `NOTIFY_HOSTS` lets it send to.",
  })
  usableTypes!: ChannelType[];
}

export class PushKeyDto {
  @Expose()
  @ApiProperty({ description: 'The `applicationServerKey` to subscribe with, in base64url.' })
  publicKey!: string;
}

export class ChannelTestDto {
  @Expose()
  @ApiRule({ ...columnRule(Channel, 'lastFailure'), required: true })
  failure!: Failure | null;

  @Expose()
  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The HTTP status, if there was an answer.',
  })
  status!: number | null;
}
