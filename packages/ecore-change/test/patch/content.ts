import { isEObject } from '@emfkit/ecore';

/** All that the files of a set hold, as lines. Unlike their text, it does not depend on how references were spelled. */
export function contentOf(set): string[] {
  const resources = set.resources.toArray().sort((a, b) => String(a.uri).localeCompare(String(b.uri)));
  const objects = [...new Set(resources.flatMap((resource) => [...resource.allContents()]))];
  const show = (value) => {
    if (isEObject(value)) return value.eIsProxy() ? String(value.eProxyURI()) : `@${objects.indexOf(value)}`;
    if (value?.feature) return `${value.feature.name}: ${show(value.value)}`;
    return typeof value === 'bigint' || typeof value === 'number'
      ? `${Object.is(value, -0) ? '-' : ''}${value}`
      : JSON.stringify(value);
  };
  const describe = (object, i) => {
    const features = object.eClass().eAllStructuralFeatures.filter((each) => !each.transient && object.eIsSet(each));
    const values = features.map(
      (each) => `${each.name}=${(each.many ? [...object.eGet(each)] : [object.eGet(each)]).map(show)}`,
    );
    return `@${i} ${object.eClass().name} #${resources[0].getID(object)} ${values.join(' ')}`;
  };
  return [...resources.map((each) => `${each.uri} ${each.contents.map(show)}`), ...objects.map(describe)];
}
