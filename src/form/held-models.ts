import { Behavior } from "../component/behavior.js";
import type { Component } from "../component/component.js";
import { Model, type ModelLike } from "../model/model.js";

/** Has the engine load and detach the further models of a component, such as a field's label and its choices. */
class HeldModels extends Behavior {}

/** Makes a model that is loaded along with the component's own, in place of an earlier one. */
export function holdModel<T>(component: Component, source: ModelLike<T>, replaced?: Model<unknown>): Model<T> {
  const model = Model.of(source).forComponent(component);
  let holder = component.behaviors.find((behavior) => behavior instanceof HeldModels);
  if (!holder) {
    holder = new HeldModels();
    component.add(holder);
  }
  holder.$models = [...(holder.$models ?? []).filter((other) => other !== replaced), model];
  return model;
}
