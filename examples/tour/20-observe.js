import { code, result } from './screen.js';

export const title = 'Observe everything with one listener';

const nameOf = (value) => value?.title ?? value?.name ?? (typeof value === 'object' ? 'the new book' : value);

export function run(scene) {
  code('const stop = models.observe((change) => ...)');
  scene.stopObserving = scene.models.observe(({ kind, notifier, feature, newValue }) => {
    result(`heard: ${kind} ${notifier.eClass().name}.${feature.name} ← ${nameOf(newValue)}`);
  });

  code('emma.pages = 480');
  scene.library.books.get(0).pages = 480;
}
