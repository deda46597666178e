import { validate } from '@emfkit/ecore';
import { compile, parseConstraints } from '@emfkit/ocl';
import { Library } from '../generated/library.js';
import type { Scene } from './scene.js';
import { arriveAt, code, objection, result } from './screen.js';

export function askOcl({ models, city, library }: Scene): void {
  arriveAt('Ask questions and check rules in OCL');
  const question = 'books->select(pages > 400).title';
  code(`compile('${question}', { context: Library }).evaluate(library)`);
  const titles = compile(question, { context: Library }).evaluate(library) as string[];
  result(titles.join(', '));

  const rule = "context Book inv Portable('too heavy at ' + pages.toString() + ' pages'): pages <= 500";
  code(`const rules = parseConstraints("${rule}", ...)`);
  const rules = parseConstraints(rule, { packages: models.packages });
  code('validate(city, { constraints: rules })');
  for (const { severity, message } of validate(city, { constraints: rules })) objection(`${severity}: ${message}`);
}
