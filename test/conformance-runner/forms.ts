import * as wicket from "wicket-footnotes";

const VALIDATORS = {
  length: ({ min, max }) => new wicket.StringValidator({ minimum: min, maximum: max }),
  range: ({ min, max }) => new wicket.RangeValidator({ minimum: min, maximum: max }),
  pattern: ({ pattern }) => new wicket.PatternValidator(pattern),
  email: () => new wicket.EmailAddressValidator(),
  equal: ({ fields }, form) => new wicket.EqualInputValidator(...fields.map((id) => form.get(id))),
};

function complete(component, spec, builder, context) {
  if ("required" in spec) component.setRequired(spec.required);
  if ("nullValid" in spec) component.setNullValid?.(spec.nullValid);
  if ("defaultFormProcessing" in spec) component.setDefaultFormProcessing(spec.defaultFormProcessing);
  if (spec.label) component.setLabel(builder.model(spec.label, context));
  for (const validator of spec.validators ?? []) component.add(VALIDATORS[validator.type](validator, component));
}

function submitting({ type, id, actions }, builder, context) {
  const component = new wicket[type](id, {
    onSubmit: () => builder.act("submit", component, actions, context),
    onError: () => builder.act("error", component),
  });
  return component;
}

function field({ type, id, valueType }) {
  return new wicket[type](id, undefined, valueType);
}

function choice({ type, id, choices, choiceLabel, choiceId }) {
  const reader = (expression) => expression && ((object) => new wicket.PropertyModel(object, expression).getObject());
  return new wicket[type](id, undefined, choices, { label: reader(choiceLabel), id: reader(choiceId) });
}

/** By type: `create(spec, builder, context)`, and optionally `complete(component, spec, builder, context)`. */
export const formComponents = {
  Form: { create: submitting, complete },
  Button: { create: submitting, complete },
  TextField: { create: field, complete },
  PasswordTextField: { create: field, complete },
  TextArea: { create: field, complete },
  CheckBox: { create: field, complete },
  DropDownChoice: { create: choice, complete },
  RadioChoice: { create: choice, complete },
  FeedbackPanel: { create: ({ id }) => new wicket.FeedbackPanel(id) },
};
