import { setTimeout as delay } from "node:timers/promises";
import {
  AjaxButton,
  AjaxIndicatorAppender,
  AjaxLazyLoadPanel,
  AjaxLink,
  AjaxSelfUpdatingTimerBehavior,
  FeedbackPanel,
  FootnoteBehavior,
  Form,
  Label,
  ListView,
  type PageParameters,
  ResourceModel,
  StringValidator,
  TextField,
  WebMarkupContainer,
} from "wicket-footnotes";
import { SitePage } from "../SitePage.js";

const STEEPING_SECONDS = 180;

/** A timer, a form and a slow panel, each of which updates its own part of the page. */
export class LivePage extends SitePage {
  static override origin = import.meta.url;

  constructor(parameters: PageParameters) {
    super(parameters);
    this.#addTimer();
    this.#addTastingNotes();
    this.add(
      new AjaxLazyLoadPanel("advice", async (id) => {
        await delay(400);
        return new Label(id, new ResourceModel("advice.text")).add(
          new FootnoteBehavior({ text: new ResourceModel("advice.note") }),
        );
      }),
    );
  }

  #addTimer(): void {
    const readyAt = this.state("readyAt", 0);
    const left = () => Math.max(0, Math.round((readyAt.getObject() - Date.now()) / 1000));
    const timer = new AjaxSelfUpdatingTimerBehavior(1000, () => {
      if (left() === 0) timer.stop();
    });
    const seconds = new Label("seconds", left).add(timer);
    const start = new AjaxLink("start", (target) => {
      readyAt.setObject(Date.now() + STEEPING_SECONDS * 1000);
      timer.restart();
      target.add(seconds);
    });
    this.add(seconds, start);
  }

  #addTastingNotes(): void {
    const words = this.state<readonly string[]>("words", []);
    const word = this.state<string | null>("word", null);
    const list = new WebMarkupContainer("list").setOutputMarkupId(true);
    list.add(new ListView("words", words, (item) => void item.add(new Label("text", item.modelObject))));

    const form = new Form("form");
    const add = new AjaxButton("add", {
      onSubmit: (target) => {
        words.setObject([...words.getObject(), word.getObject() ?? ""].slice(-20));
        word.setObject(null);
        target.add(form, list);
      },
      onError: (target) => target.add(form),
    });
    form.add(
      new FeedbackPanel("feedback"),
      new TextField("word", word).setRequired(true).add(new StringValidator({ maximum: 40 })),
      add.add(new AjaxIndicatorAppender()),
    );
    this.add(form, list);
  }
}
