// The keys under which Nest's decorators keep what they say. Its index exports none of them.
export {
  PATH_METADATA,
  REDIRECT_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
} from '@nestjs/common/constants.js';
export { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
export { DECORATORS as SWAGGER_METADATA } from '@nestjs/swagger';

/** One value of the record under ROUTE_ARGS_METADATA, whose keys are "kind:index". */
export interface DecoratedParameter {
  index: number;
  data?: string;
  pipes: unknown[];
}
