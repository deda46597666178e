import { expect, test } from '@jest/globals';
import { AdapterFactory, BasicNotifier, findAdapter } from '../src/index.js';

class Labels extends AdapterFactory {
  isFactoryForType(type: unknown) {
    return type === 'label';
  }
  protected createAdapter() {
    return { notifyChanged() {}, isAdapterForType: (type: unknown) => type === 'label' };
  }
}

test('adapt makes one adapter for each notifier, and adaptNew another', () => {
  const [factory, target] = [new Labels(), new BasicNotifier()];
  const adapter = factory.adapt(target, 'label');
  expect(factory.adapt(target, 'label')).toBe(adapter);
  expect(findAdapter(target, 'label')).toBe(adapter);
  expect(factory.adaptNew(target, 'label')).not.toBe(adapter);
  expect(target.eAdapters().length).toBe(2);
});

test('a factory makes nothing for other types', () => {
  expect(new Labels().adapt(new BasicNotifier(), 'icon')).toBeUndefined();
});
