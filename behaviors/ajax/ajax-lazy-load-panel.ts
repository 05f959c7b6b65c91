import { type Component, Label, Panel } from "../../src/index.js";
import { AttributeModifier } from "../attribute-modifier.js";
import { AjaxBehavior } from "./ajax-behavior.js";
import type { AjaxRequestTarget } from "./ajax-request-target.js";
import { checkTime } from "./attribute-checks.js";
import type { Trigger } from "./calls.js";
import { textOf } from "./texts.js";

export interface LazyLoadOptions {
  /** Makes what is shown meanwhile, in place of "Loading…". */
  readonly loading?: (id: string) => Component;
  /** For work that goes on in the background: the browser asks again until this says yes. */
  readonly isReady?: () => boolean | Promise<boolean>;
  /** The milliseconds between those calls. The default is 1,000. */
  readonly interval?: number;
}

const CONTENT = "content";

/**
 * Lets the page appear first, and fetches its slow content afterwards.
 *
 * ```ts
 * this.add(new AjaxLazyLoadPanel("sales", async (id) => new SalesPanel(id, await loadSales())));
 * ```
 */
export class AjaxLazyLoadPanel extends Panel {
  static override path = "wicket/AjaxLazyLoadPanel";
  static override markup = `<wicket:panel><div wicket:id="${CONTENT}"></div></wicket:panel>`;

  readonly #create: (id: string) => Component | Promise<Component>;
  readonly #loading: (id: string) => Component;
  readonly #isLoaded = this.state("loaded", false);
  #hasContent = false;

  constructor(id: string, create: (id: string) => Component | Promise<Component>, options: LazyLoadOptions = {}) {
    super(id);
    const { isReady, interval = 1000 } = options;
    checkTime("interval", interval);
    this.#create = create;
    this.#loading = options.loading ?? ((id) => this.#standardLoading(id));
    this.add(
      new Loader(
        () => (this.#hasContent ? undefined : { every: isReady ? interval : 0 }),
        async (target) => {
          if (isReady && !(await isReady())) return;
          this.#isLoaded.setObject(true);
          target.add(this);
        },
      ),
    );
  }

  protected override async onPopulate(): Promise<void> {
    if (this.#hasContent) return;
    const canCall = this.currentRender?.cycle !== undefined && this.enabledInHierarchy;
    if (this.#isLoaded.getObject() || !canCall) {
      const content = await this.#create(CONTENT);
      this.removeAll().add(content);
      this.#hasContent = true;
    } else if (!this.get(CONTENT)) this.add(this.#loading(CONTENT));
  }

  #standardLoading(id: string): Component {
    return new Label(id, () => textOf("loading", this)).add(AttributeModifier.replace("role", "status"));
  }
}

class Loader extends AjaxBehavior {
  constructor(
    protected readonly describeTrigger: () => Trigger | undefined,
    protected readonly respond: (target: AjaxRequestTarget) => Promise<void>,
  ) {
    super({});
  }
}
