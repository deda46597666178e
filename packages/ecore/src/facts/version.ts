/**
 * Counts the edits of all metamodels. What is worked out from a metamodel notes the count, and is worked out again on
 * its next use once the count has moved. Metamodels seldom change, so this beats tracking who depends on what.
 */
export const metamodels = { version: 0 };

/** Remembers the results of `compute` until any metamodel changes. */
export function perMetamodelVersion<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  let results = new WeakMap<K, V>();
  let version = metamodels.version;
  return (key) => {
    if (version !== metamodels.version) {
      results = new WeakMap();
      version = metamodels.version;
    }
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as V;
  };
}
