/** By type: `create(spec, builder, context)`, and optionally `complete(component, spec, builder, context)`. */
export const formComponents = {};
