// The model behind the form, with its history and its errors. Nothing here touches the page.
import { fetchHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { EditingDomain } from '@emfkit/edit';
import { parseConstraints } from '@emfkit/ocl';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { Library, libraryPackage } from '../../src/generated/library.js';

const RULES = `
  context Book
    inv HasPages('A book has at least one page.'): pages > 0
    inv WellFormedIsbn('An ISBN has 13 digits, with or without hyphens.'):
      isbn = null or isbn.matches('[0-9](-?[0-9]){12}')`;

const models = new ResourceSet({
  packages: [libraryPackage],
  formats: [xmi],
  uriHandlers: [fetchHandler({ allow: [location.origin] })],
});
export const file = await models.load(new URL('city.xmi', location.href));

const root = file.contents.get(0);
if (!Library.isInstance(root)) throw new Error('city.xmi holds no library.');
export const library = root;

export const domain = new EditingDomain(models);
export const live = new LiveValidator(models, parseConstraints(RULES, { packages: models.packages }), {
  builtIn: true,
});
