/** The `Json…` annotations of a metamodel. */
import type { EClass, EModelElement, EStructuralFeature } from '@emfkit/ecore';
import { hierarchyOf } from '@emfkit/ecore/internal';
import type { TypeStyle } from './options.js';

type Source = 'JsonProperty' | 'JsonAlias' | 'JsonIgnore' | 'JsonType' | 'JsonRawValue';

export function hasAnnotation(element: EModelElement, source: Source): boolean {
  return element.eAnnotations.some((annotation) => annotation.source === source);
}

/** One detail of an annotation. An empty one counts as none. */
export function detailOf(element: EModelElement, source: Source, key: string): string | null {
  return element.eAnnotations.find((annotation) => annotation.source === source)?.details.getValue(key) || null;
}

/** The further names that a feature is read by. */
export function aliasesOf(feature: EStructuralFeature): string[] {
  return (detailOf(feature, 'JsonAlias', 'value')?.split(',') ?? []).map((alias) => alias.trim()).filter(Boolean);
}

/** What the `JsonType` of a class says, or else that of its nearest supertype. */
export function typeAnnotationOf(eClass: EClass): { member?: string; style?: TypeStyle } {
  const owner = [...hierarchyOf(eClass).lineage].findLast((type) => hasAnnotation(type, 'JsonType'));
  if (owner === undefined) return {};
  const use = detailOf(owner, 'JsonType', 'use')?.toUpperCase();
  return {
    member: detailOf(owner, 'JsonType', 'property') ?? undefined,
    style: use === undefined ? undefined : use === 'NAME' ? 'name' : use === 'CLASS' ? 'instanceClassName' : 'uri',
  };
}
