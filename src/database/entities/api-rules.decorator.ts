/** What a column's own options cannot say. Validation and OpenAPI read both. */
export interface FieldNotes {
  description?: string;
  /** Goes into the example request, which must succeed as it stands. */
  example?: string | number | boolean;
  minLength?: number;
  minimum?: number;
  maximum?: number;
  /** A `name` is trimmed and normalised. A `moment` is a date or time, with or without offset. */
  format?: 'name' | 'uuid' | 'date' | 'date-time' | 'moment' | 'time-zone' | 'password';
}

const NOTES = Symbol('field notes');

export function About(notes: FieldNotes): PropertyDecorator {
  return Reflect.metadata(NOTES, notes);
}

export function notesOn(prototype: object, property: string): FieldNotes {
  return (Reflect.getMetadata(NOTES, prototype, property) as FieldNotes | undefined) ?? {};
}
