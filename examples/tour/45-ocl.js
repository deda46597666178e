import { validate } from '@emfkit/ecore';
import { compile, parseConstraints } from '@emfkit/ocl';
import { code, objection, result } from './screen.js';

export const title = 'Ask questions and check rules in OCL';

export function run({ models, city, library }) {
  const question = 'books->select(pages > 400).title';
  code(`compile('${question}', { context: Library }).evaluate(library)`);
  result(compile(question, { context: library.eClass() }).evaluate(library).join(', '));

  const rule = "context Book inv Portable('too heavy at ' + pages.toString() + ' pages'): pages <= 500";
  code(`const rules = parseConstraints("${rule}", ...)`);
  const rules = parseConstraints(rule, { packages: models.packages });
  code('validate(city, { constraints: rules })');
  for (const { severity, message } of validate(city, { constraints: rules })) objection(`${severity}: ${message}`);
}
