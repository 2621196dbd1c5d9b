import type { Message } from '../../common/text/messages.js';
import { AmbiguousInput, type Choice, FieldErrors } from '../../http/errors/errors.js';
import { type Place, placed } from '../place.js';

/** The cells make no table that is understood. Another range of the sheet may. */
export class UnknownLayout extends AmbiguousInput {
  constructor(
    readonly place: Place,
    readonly problem: Message,
    choices: Choice[] = [],
  ) {
    super(new FieldErrors().add(...placed(place, problem)), choices);
  }
}
