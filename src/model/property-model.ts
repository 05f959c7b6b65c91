import { ChainingModel, type Model, type ModelLike } from "./model.js";
import { type PropertyExpression, type PropertyValue, readProperty, writeProperty } from "./property-expression.js";

/**
 * Reads and writes a property of another model's value.
 *
 * ```ts
 * new PropertyModel(customer, "address.town"); // a Model<string>; a misspelled path does not compile
 * ```
 */
export class PropertyModel<Owner, Expression extends string> extends ChainingModel<
  PropertyValue<Owner, Expression>,
  Owner
> {
  readonly expression: string;

  constructor(owner: ModelLike<Owner>, expression: PropertyExpression<Owner, Expression>) {
    super(owner);
    this.expression = expression;
  }

  getObject(): PropertyValue<Owner, Expression> {
    return readProperty(this.inner.getObject(), this.expression) as PropertyValue<Owner, Expression>;
  }

  override setObject(value: PropertyValue<Owner, Expression>): void {
    if (this.expression === "") this.inner.setObject(value as Owner);
    else writeProperty(this.inner.getObject(), this.expression, value);
  }
}

/** A container's model that serves all components below which have none: each reads the property that its id names. */
export class CompoundPropertyModel<T> extends ChainingModel<T, T> {
  getObject(): T {
    return this.inner.getObject();
  }

  override setObject(value: T): void {
    this.inner.setObject(value);
  }

  /** A model of one property, for a component whose id is not that property's name. */
  bind<Expression extends string>(expression: PropertyExpression<T, Expression>): Model<PropertyValue<T, Expression>> {
    return new PropertyModel<T, Expression>(this, expression);
  }
}
