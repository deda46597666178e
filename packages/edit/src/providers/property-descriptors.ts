import {
  type DynamicEObject,
  type EStructuralFeature,
  isEnum,
  isEObject,
  isReference,
  ModelError,
} from '@emfkit/ecore';
import { codecOf, traitsOf, valuesOfFeature } from '@emfkit/ecore/internal';
import { SetCommand } from '../commands/set-command.js';
import type { ItemPropertyDescriptor } from './descriptors.js';
import type { ItemProviders } from './item-providers.js';
import { genModelDetail, namingOf } from './names.js';

/** The descriptor of a feature, whose values `holder` has. It follows a GenModel's settings for editors. */
export function featureDescriptor(
  providers: ItemProviders,
  object: DynamicEObject,
  feature: EStructuralFeature,
  holder = feature,
): ItemPropertyDescriptor {
  const { kind, many, changeable } = traitsOf(object, holder);
  const displayName = providers.nameOf(feature);
  const hint = (key: string): string | null => genModelDetail(feature, key);
  const category = hint('propertyCategory');
  const description =
    hint('propertyDescription') ??
    hint('documentation') ??
    `The ${displayName} of the ${providers.nameOf(object.eClass())}`;
  const sorted = (choices: unknown[]): unknown[] => {
    if (hint('propertySortChoices') !== 'true') return choices;
    const texts = new Map(choices.map((each) => [each, textOfValue(providers, feature, each)]));
    return choices.sort((a, b) => (texts.get(a) as string).localeCompare(texts.get(b) as string));
  };
  const descriptor: ItemPropertyDescriptor = {
    id: feature.name,
    feature,
    displayName,
    description: providers.translate(`${namingOf(feature).key}.description`, description),
    category: category && providers.translate(`category.${category}`, category),
    many,
    multiLine: hint('propertyMultiLine') === 'true',
    readOnly: !changeable || hint('property') === 'Readonly',
    value: () => (many ? object.eList(feature).toArray() : object.eGet(feature)),
    isSet: () => object.eIsSet(feature),
    choices() {
      const none = many ? [] : [null];
      if (isReference(feature)) return [...sorted([...providers.scopes.scopeFor(object, feature).objects()]), ...none];
      return isEnum(feature.eType) ? sorted(feature.eType.eLiterals.map(({ name }) => name)) : null;
    },
    textOf: (value) => textOfValue(providers, feature, value),
    command: (domain, value, options) => SetCommand.create(domain, object, feature, value, options),
  };
  if (kind !== 'computed' || !lacksCode(object, feature)) return descriptor;
  const text = providers.translate('notAvailable', '(not available)');
  return {
    ...descriptor,
    many: false,
    readOnly: true,
    value: () => text,
    isSet: () => false,
    choices: () => null,
    textOf: () => text,
  };
}

/** Whether the value of a derived feature needs code that only its tool has. */
function lacksCode(object: DynamicEObject, feature: EStructuralFeature): boolean {
  try {
    valuesOfFeature(object, feature);
  } catch (error) {
    for (let each = error; each instanceof Error; each = each.cause) {
      if (each instanceof ModelError && each.code === 'notImplemented') return true;
    }
  }
  return false;
}

/** How one value of a feature is shown. */
export function textOfValue(providers: ItemProviders, feature: EStructuralFeature, value: unknown): string {
  if (value === null || isEObject(value) || feature.eType === null) return providers.text(value);
  const codec = codecOf(feature.eType);
  // A character's literal is its code, and a value may no longer fit after an edit of the metamodel.
  const isPrintable = codec.kind !== 'char' && codec.kind !== 'any' && codec.accept(value) !== undefined;
  return isPrintable ? codec.print(value) : providers.text(value);
}
