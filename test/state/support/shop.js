// The sample of format 1 was stored by these pages, so their ids, classes and state names have to stay.
import {
  AjaxLink,
  FeedbackPanel,
  FootnoteBehavior,
  Form,
  Label,
  Link,
  ListView,
  PasswordTextField,
  Session,
  TextField,
  WebApplication,
  WebPage,
} from "wicket-footnotes";

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

class ShopSession extends Session {
  actions = [];
}

class Shop extends WebPage {
  static path = "Shop";
  static markup = `<!doctype html><html lang="en"><head><title>Shop</title></head><body>
    <div class="feedback" wicket:id="feedback"></div>
    <b class="count" wicket:id="count"></b> <a class="up" wicket:id="up">Up</a> <a class="ajax" wicket:id="ajax">Up</a>
    <p class="offer" wicket:id="offer"></p> <a class="show" wicket:id="show">Offer</a>
    <p class="terms">Terms<wicket:footnote>They apply.</wicket:footnote></p>
    <ul><li wicket:id="rows"><i wicket:id="name"></i> <a wicket:id="remove">Remove</a></li></ul>
    <a class="reverse" wicket:id="reverse">Reverse</a>
    <form wicket:id="form">
      <input class="name" wicket:id="name"><input class="city" wicket:id="city">
      <input class="password" type="password" wicket:id="password">
    </form>
    <p class="order" wicket:id="order"></p> <p class="actions" wicket:id="actions"></p>
    </body></html>`;

  constructor(parameters) {
    super(parameters);
    this.add(new FeedbackPanel("feedback"), new Label("actions", () => ShopSession.get().actions.join(" ")));
    this.addCounter();
    this.addOffer();
    this.addList();
    this.addForm();
  }

  addCounter() {
    const count = this.state("count", 0);
    const label = new Label("count", count).setOutputMarkupId(true);
    const raise = async (target) => {
      const before = count.getObject();
      // Long enough for another request to get in, if one could.
      await new Promise((resolve) => setTimeout(resolve, 2));
      count.setObject(before + 1);
      const action = this.requestCycle.request.headers["wicket-request-id"];
      if (action) ShopSession.get().actions.push(action);
      target?.add(label);
    };
    this.add(label, new Link("up", raise), new AjaxLink("ajax", raise));
  }

  addOffer() {
    const offer = new Label("offer", "Half price").add(new FootnoteBehavior({ text: "Today only." }));
    offer.setVisible(false).setOutputMarkupPlaceholderTag(true);
    this.add(offer, new AjaxLink("show", (target) => target.add(offer.setVisible(!offer.visible))));
  }

  addList() {
    const names = this.state("names", ["tea", "jam", "oil"]);
    const addRow = (item) => {
      const remove = () => names.setObject(names.getObject().filter((name) => name !== item.modelObject));
      item.add(new Label("name", item.modelObject), new Link("remove", remove));
    };
    this.add(new ListView("rows", names, addRow).setKey(String));
    this.add(new AjaxLink("reverse", () => names.getObject().reverse()));
  }

  addForm() {
    const [name, city, order] = ["name", "city", "order"].map((key) => this.state(key, undefined));
    const place = () => {
      const lines = new Map([[name.getObject(), new Set([city.getObject()])]]);
      order.setObject({ lines, price: new Money(499n), due: new Date("2030-01-02") });
    };
    const describe = ({ lines, price, due }) =>
      [...lines].map(([who, where]) => `${who} in ${[...where]}`) +
      `, ${price instanceof Money && price.cents + 1n} by ${due.getUTCFullYear()}`;
    const form = new Form("form", { onSubmit: place });
    form.add(new TextField("name", name), new TextField("city", city).setRequired(true));
    form.add(new PasswordTextField("password", { getObject() {}, setObject() {} }).setRequired(false));
    this.add(form, new Label("order", () => order.getObject() && describe(order.getObject())));
  }
}

class About extends WebPage {
  static path = "About";
  static markup = "<!doctype html><html><body><p>About us</p></body></html>";
}

export function shopOn(store) {
  const app = new WebApplication({
    homePage: Shop,
    session: ShopSession,
    store,
    secret: "a secret that only tests know",
  });
  app.settings.addStoredClass("Money", { type: Money });
  return app.mountPage("/about", About);
}
