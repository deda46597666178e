/** The one own property of a model object. */
export const STATE = Symbol('state');
