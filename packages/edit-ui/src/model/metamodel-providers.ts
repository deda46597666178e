import {
  type EClass,
  type EClassifier,
  Ecore,
  type EGenericType,
  type ENamedElement,
  type EStructuralFeature,
  type ETypedElement,
  isClass,
} from '@emfkit/ecore';
import type { ItemImage, ItemPropertyDescriptor, ItemProviders, NewChildDescriptor } from '@emfkit/edit';
import { withFreeValues, withOtherEnd } from './metamodel-commands.js';

const marked = (name: string, mark: string | false): ItemImage => ({ name, overlays: mark ? [mark] : [] });

/** What Ecore works out by itself, though it does not call it derived. */
const COMPUTED = new Set(['instanceClass', 'instanceClassName', 'instance', 'eFactoryInstance']);

/** The properties that modellers set most, which come first. */
const FOREMOST = [
  'name',
  'eSuperTypes',
  'abstract',
  'interface',
  'eType',
  'lowerBound',
  'upperBound',
  'containment',
  'eOpposite',
];

/**
 * Makes providers show the elements of a metamodel as modellers write them, as in `authors : Writer [1..*]`. Their
 * commands set both ends of an opposite, and give a new literal a value of its own. It changes
 * the providers that it is given, and returns them.
 */
export function customizeForEcore(providers: ItemProviders): ItemProviders {
  return providers
    .customize(Ecore.ENamedElement, {
      text: nameOf,
      properties: (_, inherited) => arranged(inherited()),
      newChildren: (_, __, inherited) => inherited().toSorted((a, b) => rarityOf(a) - rarityOf(b)),
    })
    .customize(Ecore.EClassifier, {
      text: (type) => genericName(type) + (type.instanceTypeName === null ? '' : ` [${type.instanceTypeName}]`),
    })
    .customize(Ecore.EClass, {
      text: (type) => genericName(type) + list(' → ', type.eGenericSuperTypes.map(typeText), ''),
      image: (type) => marked('EClass', type.interface ? 'interface' : type.abstract && 'abstract'),
      properties: (type, inherited) =>
        narrowed(inherited(), { eSuperTypes: (other: EClass) => !type.isSuperTypeOf(other) }),
    })
    .customize(Ecore.ETypedElement, { text: (typed) => nameOf(typed) + typing(typed) })
    .customize(Ecore.EReference, {
      image: ({ containment }) => marked('EReference', containment && 'containment'),
      properties(reference, inherited) {
        const isOfTarget = (feature: EStructuralFeature): boolean =>
          reference.eReferenceType?.eAllStructuralFeatures.includes(feature) ?? true;
        return narrowed(inherited(), { eType: isClass, eOpposite: isOfTarget, eKeys: isOfTarget });
      },
      createCommand: (reference, request, domain, inherited) =>
        request.kind === 'set' && request.feature?.name === 'eOpposite'
          ? withOtherEnd(domain, reference, request.value, inherited())
          : inherited(),
    })
    .customize(Ecore.EAttribute, {
      properties: (_, inherited) => narrowed(inherited(), { eType: (type) => !isClass(type) }),
    })
    .customize(Ecore.EOperation, {
      text: (operation) => `${nameOf(operation)}(${operation.eParameters.map(nameOf).join(', ')})${typing(operation)}`,
    })
    .customize(Ecore.EEnum, {
      createCommand: (eEnum, request, _, inherited) =>
        request.kind === 'add' ? withFreeValues(eEnum, request.values, inherited()) : inherited(),
    })
    .customize(Ecore.EEnumLiteral, { text: (literal) => `${nameOf(literal)} = ${literal.value}` })
    .customize(Ecore.EGenericType, { text: typeText })
    .customize(Ecore.EAnnotation, { text: ({ source }) => source?.split('/').findLast(Boolean) ?? '(annotation)' })
    .customize(Ecore.EStringToStringMapEntry, { text: ({ key, value }) => `${key ?? '(key)'} = ${value ?? ''}` });
}

function rarityOf({ eClass }: NewChildDescriptor): number {
  return ['EOperation', 'EAnnotation', 'ETypeParameter'].indexOf(eClass?.name ?? '');
}

function arranged(properties: readonly ItemPropertyDescriptor[]): ItemPropertyDescriptor[] {
  const foremost = FOREMOST.flatMap((name) => properties.filter(({ id }) => id === name));
  return [...new Set([...foremost, ...properties])].filter(({ id }) => !COMPUTED.has(id));
}

/** Leaves some properties only the choices that pass a test. */
function narrowed(
  properties: readonly ItemPropertyDescriptor[],
  tests: Readonly<Record<string, (choice: never) => boolean>>,
): ItemPropertyDescriptor[] {
  return properties.map((property) => {
    const passes = (choice: unknown): boolean => choice === null || tests[property.id](choice as never);
    return property.id in tests ? { ...property, choices: () => property.choices()?.filter(passes) ?? null } : property;
  });
}

function nameOf(element: ENamedElement): string {
  return element.eIsProxy() ? String(element.eProxyURI()) : element.name || `(unnamed ${element.eClass().name})`;
}

function genericName(type: EClassifier): string {
  return nameOf(type) + list('<', type.eTypeParameters.map(nameOf), '>');
}

function typing({ eGenericType, lowerBound, upperBound }: ETypedElement): string {
  const upper = upperBound === -1 ? '*' : upperBound < 0 ? '?' : String(upperBound);
  const bounds = lowerBound === upperBound ? upper : `${lowerBound}..${upper}`;
  return (eGenericType === null ? '' : ` : ${typeText(eGenericType)}`) + (bounds === '0..1' ? '' : ` [${bounds}]`);
}

function typeText({ eClassifier, eTypeParameter, eTypeArguments, eUpperBound, eLowerBound }: EGenericType): string {
  const named = eClassifier ?? eTypeParameter;
  if (named !== null) return nameOf(named) + list('<', eTypeArguments.map(typeText), '>');
  if (eUpperBound !== null) return `? extends ${typeText(eUpperBound)}`;
  return eLowerBound === null ? '?' : `? super ${typeText(eLowerBound)}`;
}

function list(open: string, items: readonly string[], close: string): string {
  return items.length === 0 ? '' : open + items.join(', ') + close;
}
