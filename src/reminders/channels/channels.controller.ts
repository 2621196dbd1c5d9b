import { Body, Controller, Delete, Get, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { IdParam } from '../../http/paths.js';
import { Access } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import {
  ChannelDto,
  ChannelInputDto,
  ChannelListDto,
  ChannelTestDto,
  PushKeyDto,
} from './channels.dto.js';
import {
  type ChannelList,
  ChannelsService,
  type ListedChannel,
  MAX_CHANNELS,
  TESTS_PER_MINUTE,
} from './channels.service.js';
import type { Outcome } from './courier.js';
import { WebPush } from './web-push.js';

const MISSING = { 404: 'You have no such channel.' };

@Controller('channels')
@Access('login')
@ApiTags('Reminders')
export class ChannelsController {
  constructor(
    private readonly channels: ChannelsService,
    private readonly webPush: WebPush,
  ) {}

  @Get('push-key')
  @ApiOperation({ summary: "Read the server's public key for Web Push" })
  @Returns(200, PushKeyDto, 'The key. It never changes.')
  async pushKey(): Promise<PushKeyDto> {
    const { publicKey } = await this.webPush.loadKey();
    return { publicKey };
  }

  @Post()
  @ApiOperation({
    summary: 'Add a place to which your reminders go',
    description: 'It replaces a channel of yours that has the same address.',
  })
  @ApiErrors({
    409: `You have ${MAX_CHANNELS} already.`,
    422: "A field is not valid, or the server's `NOTIFY_HOSTS` does not allow the address.",
  })
  @Returns(201, ChannelDto, 'The new channel.')
  create(@CurrentViewer() viewer: Viewer, @Body() input: ChannelInputDto): Promise<ListedChannel> {
    return this.channels.create(viewer, input);
  }

  @Get()
  @ApiOperation({ summary: 'List your channels, each with its last success and failure' })
  @Returns(200, ChannelListDto, 'All of them, oldest first.')
  list(@CurrentViewer() viewer: Viewer): Promise<ChannelList> {
    return this.channels.list(viewer);
  }

  @Post(':id/test')
  @ApiOperation({
    summary: 'Send a test message to a channel',
    description: `At most ${TESTS_PER_MINUTE} a minute. A subscription that answers 404 or 410 is deleted.`,
  })
  @ApiErrors(MISSING)
  @Returns(200, ChannelTestDto, 'How it went. `failure` is null if its service took the message.')
  test(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<Outcome> {
    return this.channels.test(viewer, id);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a channel' })
  @ApiErrors(MISSING)
  @ReturnsNothing('It is gone.')
  remove(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<void> {
    return this.channels.remove(viewer, id);
  }
}
