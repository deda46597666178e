import type { EObject, EStructuralFeature, Resource } from '@emfkit/ecore';
import { type StoreSource, TransactionalEditingDomain } from '@emfkit/transaction';
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import type { Session } from '@emfkit/repository';

/** Something that is wrong with a model. A diagnostic of `validate` is one. */
export interface ModelProblem {
  /** How bad it is. */
  readonly severity: 'error' | 'warning' | 'info';
  /** What to tell the user. */
  readonly message: string;
  /** The object or resource at fault. Null for a problem that has no place in the model. */
  readonly object: EObject | Resource | null;
  /** The feature at fault, if one is. */
  readonly feature?: EStructuralFeature | null;
  /** The message without the name of the object, to show beside a field. */
  readonly reason?: string;
}

/** A changing set of a model's problems. A `LiveValidator` is such a source. */
export interface ProblemSource extends StoreSource {
  /** All current problems. */
  readonly violations: Iterable<ModelProblem>;
  /** The problems of one object. Without this method, `useProblems` searches all of them. */
  violationsOf?(object: EObject): readonly ModelProblem[];
}

/** What the hooks below a `ModelProvider` work on. Give a domain or a session. */
export interface ModelProviderProps {
  /** The editing domain. By default, the session's. */
  readonly domain?: TransactionalEditingDomain;
  /** The session, for `useSession` and for loading the missing parts of a lazily opened file. */
  readonly session?: Session;
  /** The source of problems, for `useProblems` and for the markers in the editor's components. */
  readonly problems?: ProblemSource;
  /** The components that use the hooks. */
  readonly children?: ReactNode;
}

export interface Provided extends Pick<ModelProviderProps, 'session' | 'problems'> {
  readonly domain: TransactionalEditingDomain;
}

const Context = /* @__PURE__ */ createContext<Provided | null>(null);

/**
 * Gives the components below it a model. It subscribes to nothing, and you remain responsible for disposing of what you
 * give it.
 */
export function ModelProvider({
  session,
  domain = session?.domain,
  problems,
  children,
}: ModelProviderProps): ReactElement {
  if (!(domain instanceof TransactionalEditingDomain))
    throw new TypeError('ModelProvider needs a session, or a domain that is a TransactionalEditingDomain.');
  const value = useMemo(() => ({ domain, session, problems }), [domain, session, problems]);
  return createElement(Context.Provider, { value }, children);
}

/** The domain of the nearest `ModelProvider`, for commands and transactions of your own. */
export function useDomain(): TransactionalEditingDomain {
  return useProvided().domain;
}

export function useProvided(): Provided {
  const provided = useContext(Context);
  if (provided === null) throw new TypeError("emfkit's hooks and components need a <ModelProvider> around them.");
  return provided;
}

/** Gets something from the provider that a hook requires, and throws if it is missing. */
export function useRequired<Name extends 'session' | 'problems'>(
  name: Name,
  hook: string,
): NonNullable<Provided[Name]> {
  const value = useProvided()[name];
  if (value == null) throw new TypeError(`${hook} needs the property '${name}' on its <ModelProvider>.`);
  return value;
}
