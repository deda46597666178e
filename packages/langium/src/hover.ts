import type { DynamicEObject } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { nameOfObject } from '@emfkit/edit/internal';
import type { AstNode } from 'langium';
import { type LangiumServices, MultilineCommentHoverProvider } from 'langium/lsp';
import { objectOf } from './targets.js';

/** Gives the hover of a model object, and leaves all other nodes to their comments. */
export class ModelHoverProvider extends MultilineCommentHoverProvider {
  constructor(
    services: LangiumServices,
    private readonly describe: (object: DynamicEObject) => Promise<string>,
  ) {
    super(services);
  }

  protected override async getAstNodeHoverContent(node: AstNode): Promise<string | undefined> {
    const object = objectOf(node);
    return object === undefined ? super.getAstNodeHoverContent(node) : this.describe(object);
  }
}

/** Markdown with the class and the name of an object, and those of its other stored attributes that are set. */
export function summaryOf(object: DynamicEObject): string {
  const name = nameOfObject(object);
  const attributes = object
    .eClass()
    .eAllAttributes.filter((each) => !each.derived && !each.many && object.eIsSet(each));
  const lines = attributes.flatMap((each) => {
    const value: unknown = object.eGet(each);
    const text = value instanceof Date ? value.toISOString() : describeValue(value);
    return value === name ? [] : `- ${plain(each.name)}: ${plain(text)}`;
  });
  return [`${plain(object.eClass().name)} **${plain(name ?? '')}**`, lines.join('\n')].join('\n\n').trimEnd();
}

/** A user's text must not become a link or an image. */
function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&!|~#:@]/g, '\\$&');
}
