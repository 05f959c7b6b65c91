const KB = 1024;
const MB = 1024 * KB;

/** Input past one of these gets a `limit` error, or 413. */
export class Limits {
  /** Of a template or bundle, in bytes. */
  fileSize = 32 * MB;
  /** The wicket tags of one template, with those that have a wicket attribute. */
  templateTags = 250_000;
  /** Of wicket tags, and of components. */
  nesting = 256;
  /** The components that one render adds to a page, or shows more than once. */
  components = 1_000_000;
  /** The containers whose asynchronous hooks or models one render waits for at the same time. */
  waitingSteps = 10_000;
  /** Of plain elements. */
  elementNesting = 4096;
  /** Of a page into which messages repeat their children, in characters. */
  outputSize = 64 * MB;
  /** Of a form's body without its files, in bytes. */
  formSize = 1 * MB;
  formFields = 1000;
  /** Of all files in one request, in bytes. */
  uploadSize = 10 * MB;
  /** The stored pages of one session. Past this, or past `sessionSize`, the least recently used are dropped. */
  sessionPages = 40;
  /** The versions of one page that the back button can return to, so that one tab leaves room for others. */
  pageVersions = 30;
  /** What is stored for one session, in bytes. */
  sessionSize = 2 * MB;
  /** The pages that one process keeps as objects. Others are constructed again from their snapshots. */
  livePages = 1000;
  /** The components on those pages, in all. */
  liveComponents = 500_000;
}
