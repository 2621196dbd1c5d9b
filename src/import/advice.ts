import type { ImportQuery } from './import.dto.js';

export type Wording = Pick<ImportQuery, 'plainMessages'>;

/** The part of a message that names an option, or what stands for it in a client with controls. */
export function advice(
  { plainMessages }: Wording,
  withOptions: string,
  plain: string = '',
): string {
  return plainMessages ? plain : withOptions;
}
