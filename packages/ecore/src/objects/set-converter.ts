import { storeConverter } from '../facts/codecs.js';
import { isClass } from '../facts/kinds.js';
import { stateOf } from '../store/state.js';
import type { EDataType } from '../types/metamodel.js';
import { ModelError } from '../basics/model-error.js';
import type { Converter } from '../values/index.js';

/**
 * Makes the values of a data type whatever `converter` parses, in place of their text. Set it before loading them.
 * A built-in type is refused, since all resource sets share it.
 */
export function setConverter<T>(dataType: EDataType, converter: Converter<T>): void {
  const { name } = dataType;
  if (isClass(dataType)) throw new ModelError('type', `${name} is a class. Only a data type can have a converter.`);
  if (stateOf(dataType).extras?.frozen) {
    throw new ModelError(
      'frozen',
      `${name} is built in. Give the attribute a data type of your own, and convert that.`,
    );
  }
  storeConverter(dataType, converter);
}
