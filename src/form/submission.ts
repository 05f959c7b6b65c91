import type { Component } from "../component/component.js";
import { isContainer } from "../component/tree.js";
import { Repeater } from "../components/repeating-view.js";
import { HttpError } from "../request/http-error.js";
import type { PostData } from "../request/post-data.js";
import { submitControlsOf } from "./button.js";
import type { Form } from "./form.js";
import type { FormComponent } from "./form-component.js";
import { idsInName, innermostFirst, isField, isForm } from "./form-tree.js";
import { configureFields, configureShown, confirmSeen, forgetErrors, submittedIn, takesPart } from "./participation.js";

/** On whose behalf a form is submitted: a button, say. Its handlers may be asynchronous. */
export interface FormSubmitter {
  /** If it is false, nothing is validated or stored, the input stays as typed, and the form's handlers do not run. */
  readonly defaultFormProcessing?: boolean | undefined;
  /** Runs after the models are updated, and before the form's `onSubmit`. */
  onSubmit?(): unknown;
  /** Runs after the form's `onSubmit`. */
  onAfterSubmit?(): unknown;
  /** Runs before the form's `onError`. */
  onError?(): unknown;
}

/** One request's input to a form element, and the steps that it goes through. */
export class Submission {
  readonly #sender: Form;
  readonly #data: PostData;
  readonly #fields: readonly FormComponent[];

  private constructor(sender: Form, fields: readonly FormComponent[]) {
    this.#sender = sender;
    this.#data = submittedIn(sender.requestCycle);
    this.#fields = fields;
  }

  /** Gives the fields of a form their input for as long as the action runs. What was typed stays after that. */
  static async receive<R>(sender: Form, action: (submission: Submission) => R | Promise<R>): Promise<R> {
    const fields = await configureFields(innermostFirst(sender, isField));
    const submission = new Submission(sender, fields);
    try {
      submission.#distribute();
      return await action(submission);
    } finally {
      for (const field of fields) field.$release();
    }
  }

  /** Processes the form of the button that was pressed, or else the whole. */
  async processAsPosted(): Promise<void> {
    const pressed = submitControlsOf(this.#sender).find((control) => control.$isPressedIn(this.#data));
    if (pressed) {
      await configureShown([pressed, pressed.form]);
      if (!takesPart(pressed) || !takesPart(pressed.form)) throw new HttpError(403, "This button is not available.");
      if (!pressed.requestCycle.confirmUnchanged([pressed])) return;
    }
    await this.process(pressed?.form ?? this.#sender, pressed?.$submitter ?? {});
  }

  /** Says whether the submitter's `onSubmit` ran. */
  async process(form: Form, submitter: FormSubmitter): Promise<boolean> {
    const cycle = form.requestCycle;
    if (this.#data.fields.some(([name]) => this.#namesLostRow(name))) cycle.$isStale = true;
    const candidates = [...innermostFirst(form, isForm), form];
    await configureShown(candidates);
    const forms = candidates.filter(takesPart);
    const isSkipped = submitter.defaultFormProcessing === false;
    const within = new Set(isSkipped ? [] : innermostFirst(form, isField));
    const fields = this.#fields.filter((field) => within.has(field));
    if (!forms.includes(form) || !confirmSeen(fields, cycle)) return false;

    forgetErrors(form);
    if (!isSkipped) await validate(forms, fields);
    if (form.hasError) {
      await submitter.onError?.();
      for (const each of forms) if (each.hasError) await each.$onError();
      return false;
    }
    for (const field of fields) field.$updateModel();
    await submitter.onSubmit?.();
    if (!isSkipped) for (const each of forms) await each.$onSubmit();
    await submitter.onAfterSubmit?.();
    return true;
  }

  /** That a field is absent means "unticked" only if the visitor had it. On a page that was lost, none can tell. */
  #distribute(): void {
    const isPageLost = !this.#fields.some((field) => field.$wasSeen);
    for (const field of this.#fields) {
      if (isPageLost || field.$wasSeen || this.#data.get(field.inputName) !== undefined) field.$receive(this.#data);
    }
  }

  /** Whether a field or button was posted from a row that is gone. Acting without it would not be what was asked. */
  #namesLostRow(name: string): boolean {
    let holder: Component | undefined = this.#sender.rootForm;
    for (const id of idsInName(name)) {
      const next: Component | undefined = isContainer(holder) ? holder.$step(id) : undefined;
      if (!next) return holder instanceof Repeater;
      holder = next;
    }
    return false;
  }
}

async function validate(forms: readonly Form[], fields: readonly FormComponent[]): Promise<void> {
  for (const field of fields) await field.$validate();
  for (const form of forms) await form.$validateTogether(fields);
  for (const field of fields) await field.$announceValidity();
}
