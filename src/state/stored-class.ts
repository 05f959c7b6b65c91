/** How the instances of a class are stored. By default their public fields are, and no constructor runs on reading. */
export interface StoredClass<T extends object> {
  readonly type: abstract new (...args: never[]) => T;
  /** For a class with private fields: the plain data that stands for an instance. */
  toData?(value: T): unknown;
  fromData?(data: unknown): T;
}
