// Submits a form when a field changes that asks for it. Without scripts, the button in that <noscript> does the same.

document.addEventListener("change", ({ target }) => {
  const { form, name } = target as HTMLInputElement;
  const notice =
    form && document.querySelector(`[id="${CSS.escape(form.id)}"] [data-wicket-field="${CSS.escape(name)}"]`);
  if (!form || !(notice instanceof HTMLElement)) return;
  const { action, method } = form;
  Object.assign(form, { action: notice.dataset.wicketUrl, method: "post" });
  form.submit();
  // The back button may bring this very document back.
  Object.assign(form, { action, method });
});
