import { dataExpression } from './data-literal.js';
import { type OnUnresolved, packageData } from './package-data.js';
import type { DefinitionModule, Plan } from './plan.js';
import { namedImports } from './syntax.js';

/** The paragraphs of a module that builds packages from their data. */
export function definitionModule(module: DefinitionModule, plan: Plan, onUnresolved: OnUnresolved): string[][] {
  const used = new Set(module.roots.flatMap(({ uses }) => uses));
  const builtIn = [...plan.builtIn].flatMap(([ePackage, each]) => (used.has(ePackage) ? each : []));
  const imported = [...new Set(plan.definitionModules.values())]
    .filter((other) => other !== module)
    .map(({ stem, roots }) => ({
      stem,
      keys: roots.filter(({ ePackage }) => used.has(ePackage)).map(({ key }) => key),
    }));
  const others = [
    ...builtIn.map(({ key, expression }) => `${key}: ${expression}`),
    ...imported.flatMap(({ keys }) => keys),
  ];
  const data = Object.fromEntries(
    module.roots.map(({ key, ePackage }) => [key, packageData(ePackage, plan, onUnresolved)]),
  );
  const keys = Object.keys(data);
  return [
    [
      ...namedImports('import', [...builtIn.map((each) => each.imported), 'packagesFromData'], '@emfkit/ecore'),
      ...imported.flatMap(({ stem, keys }) => namedImports('import', keys, `./${stem}.js`)),
    ],
    [
      `export const { ${keys.join(', ')} } = packagesFromData(`,
      `  ${dataExpression(data, `{ ${keys.map((key) => `${key}: Record<string, unknown>`).join('; ')} }`, '  ')},`,
      `  { ${others.join(', ')} },`,
      ');',
    ],
  ];
}
