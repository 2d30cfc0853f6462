type Handler<Value, Result> = ((value: Value) => Result | PromiseLike<Result>) | null;
type ErrorClass<Caught> = abstract new (...parameters: never[]) => Caught;

/** A promise whose `catch` also takes an error class first, as Bluebird's does. Other errors pass by. */
export class FilteringPromise<T> extends Promise<T> {
  override then<A = T, B = never>(onValue?: Handler<T, A>, onError?: Handler<unknown, B>): FilteringPromise<A | B> {
    return super.then(onValue, onError) as FilteringPromise<A | B>;
  }

  override catch<B = never>(onError?: Handler<unknown, B>): FilteringPromise<T | B>;
  override catch<Caught, B>(kind: ErrorClass<Caught>, onError: Handler<Caught, B>): FilteringPromise<T | B>;
  override catch<B>(first?: Handler<unknown, B> | ErrorClass<unknown>, second?: Handler<unknown, B>): Promise<T | B> {
    if (!second) return this.then(undefined, first as Handler<unknown, B>);
    return this.then<T, B>(undefined, (error) =>
      error instanceof (first as ErrorClass<unknown>) ? second(error) : Promise.reject(error),
    );
  }
}
