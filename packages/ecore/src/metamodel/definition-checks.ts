import { checkOptions, type OptionRules } from '../basics/options.js';
import type * as D from './definition.js';

const ELEMENT = { annotations: 'object' } as const;
const PACKAGE: OptionRules<D.PackageDefinition> = {
  ...ELEMENT,
  name: 'string',
  nsURI: 'string',
  nsPrefix: 'string',
  classes: 'object',
  enums: 'object',
  dataTypes: 'object',
  subpackages: 'list',
};
const CLASS: OptionRules<D.ClassDefinition> = {
  ...ELEMENT,
  instanceTypeName: 'string',
  typeParameters: 'object',
  abstract: 'boolean',
  interface: 'boolean',
  extends: 'list',
  features: 'object',
  operations: 'object',
  implementation: 'object',
};
const FEATURE: OptionRules<D.FeatureDefinition> = {
  ...ELEMENT,
  type: 'any',
  many: 'boolean',
  required: 'boolean',
  lowerBound: 'number',
  upperBound: 'number',
  ordered: 'boolean',
  unique: 'boolean',
  default: 'any',
  id: 'boolean',
  containment: 'boolean',
  resolveProxies: 'boolean',
  opposite: 'string',
  keys: 'list',
  changeable: 'boolean',
  unsettable: 'boolean',
  derived: 'boolean',
  transient: 'boolean',
  volatile: 'boolean',
};

/** Throws a `TypeError` where a definition that the compiler has not seen is of the wrong shape. */
export function checkDefinition(definition: D.PackageDefinition): void {
  checkOptions('definePackage', definition, PACKAGE);
  for (const [className, eClass] of Object.entries(definition.classes ?? {})) {
    checkOptions(`Class ${className}`, eClass, CLASS);
    for (const [name, feature] of Object.entries(eClass.features ?? {})) {
      if (typeof feature === 'string') continue;
      checkOptions(`${className}.${name}`, feature, FEATURE);
      if (!feature.type) throw new TypeError(`${className}.${name} needs a type, as in { type: 'EString' }.`);
    }
  }
  definition.subpackages?.forEach(checkDefinition);
}
