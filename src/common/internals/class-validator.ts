import type { Type } from '@nestjs/common';
import { getMetadataStorage } from 'class-validator';

/** The rules of a class and its ancestors. The storage is exported, but not documented. */
export function validationRulesOf(dto: Type): { name?: string; propertyName: string }[] {
  return getMetadataStorage().getTargetValidationMetadatas(dto, '', true, false);
}
