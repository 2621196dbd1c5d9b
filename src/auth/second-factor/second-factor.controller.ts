import { Body, Controller, Delete, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { PROOF_ERRORS, ProofDto } from '../account.dto.js';
import { type Client, CurrentClient } from '../client.js';
import {
  ProofWithCodeDto,
  RecoveryCodesDto,
  TotpConfirmationDto,
  TotpRemovalDto,
  TotpSecretDto,
} from './second-factor.dto.js';
import {
  type RecoveryCodes,
  SecondFactorService,
  type TotpSecret,
} from './second-factor.service.js';

const BOTH_FACTORS_ERRORS = {
  401: 'The password or the code is wrong.',
  409: 'You have no second factor.',
  429: 'Too many wrong passwords or codes.',
};

@Controller('auth/totp')
@ApiTags('Second factor')
@Access('login')
export class SecondFactorController {
  constructor(private readonly secondFactor: SecondFactorService) {}

  @Post()
  @ApiOperation({
    summary: 'Get a secret for an authenticator app',
    description: 'It is not in force until you confirm it, which you can for an hour.',
  })
  @ApiErrors(PROOF_ERRORS, { 409: 'You have a second factor already.' })
  @Returns(201, TotpSecretDto, 'The secret, shown this once.')
  begin(
    @CurrentViewer() viewer: Viewer,
    @Body() proof: ProofDto,
    @CurrentClient() client: Client,
  ): Promise<TotpSecret> {
    return this.secondFactor.begin(viewer, proof, client);
  }

  @Post('confirm')
  @ApiOperation({ summary: 'Put the second factor in force' })
  @ApiErrors({ 401: 'The code is wrong.', 409: 'None is waiting.', 429: 'Too many wrong codes.' })
  @Returns(200, RecoveryCodesDto, 'Recovery codes, shown this once.')
  confirm(
    @CurrentViewer() viewer: Viewer,
    @Body() input: TotpConfirmationDto,
    @CurrentClient() client: Client,
  ): Promise<RecoveryCodes> {
    return this.secondFactor.confirm(viewer, input, client);
  }

  @Post('recovery-codes')
  @ApiOperation({ summary: 'Replace your recovery codes' })
  @ApiErrors(BOTH_FACTORS_ERRORS)
  @Returns(200, RecoveryCodesDto, 'New recovery codes, shown this once.')
  renewRecoveryCodes(
    @CurrentViewer() viewer: Viewer,
    @Body() proof: ProofWithCodeDto,
    @CurrentClient() client: Client,
  ): Promise<RecoveryCodes> {
    return this.secondFactor.renewRecoveryCodes(viewer, proof, client);
  }

  @Delete()
  @ApiOperation({ summary: 'Remove the second factor' })
  @ApiErrors(BOTH_FACTORS_ERRORS)
  @ReturnsNothing('It is removed, with its recovery codes.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @Body() input: TotpRemovalDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.secondFactor.remove(viewer, input, client);
  }
}
