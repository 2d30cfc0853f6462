import type { ErrorListener } from './documents.js';
import { locate } from './style-error.js';

/** Reports the first failure of a value, and none after it: the same one would come for thousands of features. */
export function reportOnce(place: string, onError?: ErrorListener): (error: unknown) => void {
  let reported = false;
  return (error) => {
    if (reported) return;
    reported = true;
    const located = locate(place, error);
    if (onError) onError(located);
    else console.warn(String(located));
  };
}
