import { parseConstraints } from '@emfkit/ocl';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import type { Scene } from './scene.js';
import { arriveAt, code, objection, result } from './screen.js';

export function validateLive({ models, library }: Scene): void {
  arriveAt('Live validation: only what an edit can affect is checked again');
  const rule = 'context Writer inv Brief: books.pages->sum() < 1000';
  code(`const live = new LiveValidator(models, parseConstraints('${rule}', ...))`);
  const live = new LiveValidator(models, parseConstraints(rule, { packages: models.packages }));
  live.observe(({ added, removed }) => {
    for (const { message } of added) objection(`appears: ${message}`);
    for (const { message } of removed) result(`is gone: ${message}`);
  });

  const emma = library.books.get(0);
  for (const pages of [900, emma.pages]) {
    code(`emma.pages = ${pages}`);
    emma.pages = pages;
  }
  live.dispose();
}
