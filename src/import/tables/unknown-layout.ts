import { AmbiguousInput, type Choice, FieldErrors } from '../../http/errors/errors.js';

/** The cells make no table that is understood. Another range of the sheet may. */
export class UnknownLayout extends AmbiguousInput {
  constructor(
    readonly place: string,
    readonly problem: string,
    choices: Choice[] = [],
  ) {
    super(new FieldErrors().add(place, problem), choices);
  }
}
