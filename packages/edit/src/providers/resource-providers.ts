import { URI } from '@emfkit/common-util';
import type { ModelNotification, Resource, ResourceSet } from '@emfkit/ecore';
import type { CommandRequest } from '../commands/request.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import type { ItemImage, ViewerChange } from './descriptors.js';
import { ItemProvider } from './item-provider.js';
import { unwrapped } from './wrapper-commands.js';

/** Shows a resource by its URI, above its roots. */
export class ResourceItemProvider extends ItemProvider<Resource> {
  override text(resource: Resource): string {
    return URI.decode(resource.uri.toString());
  }

  override image(): ItemImage {
    return { name: 'Resource' };
  }

  override parent(resource: Resource): unknown {
    return resource.resourceSet;
  }

  /** A root that has a container shows under that instead. */
  override children(resource: Resource): readonly unknown[] {
    return resource.contents.filter((root) => root.eContainer() === null);
  }

  override createCommand(resource: Resource, request: CommandRequest, domain: EditingDomain): Command {
    return super.createCommand(resource, unwrapped(this.providers, request), domain);
  }

  override viewerChange(_: Resource, { property, isTouch }: ModelNotification): ViewerChange | null {
    return isTouch ? null : { children: property === 'contents', label: property !== 'contents' };
  }
}

/** Shows a resource set above its resources. */
export class ResourceSetItemProvider extends ItemProvider<ResourceSet> {
  override text(): string {
    return this.providers.translate('resourceSet', 'Resource Set');
  }

  override image(): ItemImage {
    return { name: 'ResourceSet' };
  }

  override children(set: ResourceSet): readonly unknown[] {
    return set.resources.toArray();
  }
}
