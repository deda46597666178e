export { checkOptions, checkOptionsOrIndex, type OptionRules } from '@emfkit/common-util/internal';
