import type { jsonFormat } from '@emfkit/ecore-json';
import type { xmiFormat } from '@emfkit/ecore-xmi';
import type { ModelFlags } from './flags.js';

/** The options of each format. They are plain data, so that the editor's page can be sent them. */
export interface FormatOptions {
  readonly xmi: Parameters<typeof xmiFormat>[0];
  readonly json: Parameters<typeof jsonFormat>[0];
}

/** What the flags ask of the formats. */
export function formatOptionsOf(flags: ModelFlags): FormatOptions {
  const { extendedMetadata, keepUnknown, keepLeadingComments, keepLayout, maxDepth, maxErrors, maxEntityExpansion } =
    flags;
  const limits = { maxDepth, maxErrors };
  return {
    xmi: {
      extendedMetaData: extendedMetadata,
      keepUnknown,
      keepLeadingComments,
      keepLayout,
      maxEntityExpansion,
      ...limits,
    },
    json: limits,
  };
}
