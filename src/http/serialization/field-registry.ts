import type { Type } from '@nestjs/common';

/** What decorators have noted about the fields of classes, inherited fields included. */
export class FieldRegistry<Note> {
  private readonly notes = new Map<object, Map<string, Note>>();

  note(prototype: object, field: string | symbol, note: Note): void {
    const fields = this.notes.get(prototype) ?? new Map(this.inherited(prototype));
    this.notes.set(prototype, fields.set(String(field), note));
  }

  of(type: Type): ReadonlyMap<string, Note> {
    const prototype = type.prototype as object;
    return this.notes.get(prototype) ?? this.inherited(prototype);
  }

  private inherited(prototype: object): ReadonlyMap<string, Note> {
    const parent = Object.getPrototypeOf(prototype) as object | null;
    return parent ? (this.notes.get(parent) ?? this.inherited(parent)) : new Map();
  }
}
