import { BadRequestException } from '@nestjs/common';
import { InvalidInput } from '../errors/errors.js';
import { HTTP_MESSAGES } from '../http.messages.js';

export const MAX_JSON_DEPTH = 20;

/** Four times what a full batch has. Without it, 1 MB of `{},` would parse into 20 MB. */
const MAX_JSON_VALUES = 50_000;

/** class-transformer takes quadratic time in the fields of one object. */
const MAX_OBJECT_FIELDS = 1000;

export function parseJson(bytes: Buffer): unknown {
  refuseIfTooComplex(bytes);
  try {
    // Fatal, or a wrong encoding would be stored as replacement characters.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new BadRequestException(
      error instanceof SyntaxError ? HTTP_MESSAGES.bodyNotJson() : HTTP_MESSAGES.bodyNotUtf8(),
    );
  }
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}');

// Counts brackets and commas before parsing, so that nothing is built for a body that is refused.
function refuseIfTooComplex(json: Buffer): void {
  /** For each bracket that is open, how many fields it has so far. */
  const open: { fields: number }[] = [];
  let values = 0;
  let mostFields = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += byte === BACKSLASH ? 1 : 0;
    else if (byte === COMMA) values++;
    else if (byte === COLON) {
      const object = open.at(-1) ?? { fields: 0 };
      object.fields++;
      mostFields = Math.max(mostFields, object.fields);
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) open.pop();
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      values++;
      open.push({ fields: 0 });
      if (open.length > MAX_JSON_DEPTH) {
        throw new BadRequestException(HTTP_MESSAGES.bodyTooDeep({ max: MAX_JSON_DEPTH }));
      }
    }
  }
  if (values > MAX_JSON_VALUES) {
    throw InvalidInput.at('body', HTTP_MESSAGES.tooManyValues({ max: MAX_JSON_VALUES }));
  }
  if (mostFields > MAX_OBJECT_FIELDS) {
    throw InvalidInput.at('body', HTTP_MESSAGES.tooManyFields({ max: MAX_OBJECT_FIELDS }));
  }
}
