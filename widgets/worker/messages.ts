/**
 * The private protocol between a page and a worker. A service is an interface of one-argument methods
 * over plain data: `serve` offers one in a worker, and a `WorkerClient` calls it from the page.
 */
export type Service<S> = { [Method in keyof S]: (request: never) => unknown };

export interface Call {
  readonly method: string;
  readonly request: unknown;
}

export type Reply =
  /** Sent as soon as a call arrives: a worker that has died says nothing at all. */
  | { readonly kind: 'received' }
  | { readonly kind: 'answer'; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly message: string };
