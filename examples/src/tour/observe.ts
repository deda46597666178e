import { isChangeOf, isEObject } from '@emfkit/ecore';
import { Book, Library, Writer } from '../generated/library.js';
import type { Scene } from './scene.js';
import { arriveAt, code, result } from './screen.js';

/** Gives the function that stops the listener. */
export function observe({ models, library }: Scene): () => void {
  arriveAt('Observe everything with one listener');
  code('const stop = models.observe((change) => ...)');
  const stop = models.observe((change) => {
    const { kind, notifier, feature, newValue } = change;
    if (!isEObject(notifier)) return;
    const growth = isChangeOf(change, Book, 'pages') ? ` (${change.newValue - change.oldValue} more)` : '';
    result(`heard: ${kind} ${notifier.eClass().name}.${feature?.name} ← ${nameOf(newValue)}${growth}`);
  });

  code('emma.pages = 480');
  library.books.get(0).pages = 480;
  return stop;
}

function nameOf(value: unknown): string | null {
  if (Book.isInstance(value)) return value.title ?? 'the new book';
  return Library.isInstance(value) || Writer.isInstance(value) ? value.name : String(value);
}
