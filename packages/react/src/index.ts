export { keyFor, type Snapshot } from '@emfkit/transaction';
export {
  type ModelProblem,
  ModelProvider,
  type ModelProviderProps,
  type ProblemSource,
  useDomain,
} from './provider.js';
export { type FeatureState, useFeature } from './use-feature.js';
export { type HistoryState, useHistory } from './use-history.js';
export { useModel } from './use-model.js';
export { useProblems } from './use-problems.js';
export { type SessionState, useSession } from './use-session.js';
