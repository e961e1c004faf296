// Answers of the server that follow what a page shows.
import { call, finished, problemOf } from "../api.js";
import { useEffect, useState } from "./dom.js";
import { cancel, inTurn, look, store } from "./store.js";

const TYPING_PAUSE_MILLIS = 250;

/**
 * Gets a path, and again whenever the workspace or the plan moves on. The last answer stays until the next is there.
 * @template T @param {string | undefined} path @param {number} [version] anything else that outdates the answer
 * @returns {Answer<T>}
 */
export function useAnswer(path, version) {
  const key = [path, version, store.workspace.revision, store.plan?.plan, Boolean(store.lost)].join(" ");
  const [got, setGot] = useState(/** @type {{key?: string, answer?: T, problem?: Problem}} */ ({}));
  useEffect(() => {
    if (!path || store.lost) return undefined;
    let wanted = true;
    call("GET", path).then(
      (answer) => wanted && setGot({ key, answer }),
      (failure) => wanted && setGot({ key, problem: problemOf(failure) }),
    );
    return () => (wanted = false);
  }, [key]);
  return path ? { ...got, busy: got.key !== key } : { busy: false };
}

/**
 * Plans as if a change were saved, after a pause in typing. A preview that is no longer wanted is cancelled.
 * @param {Change | undefined} change @returns {Answer<Preview> & {progress?: number}}
 */
export function usePreview(change) {
  const { revision } = store.workspace;
  const key = JSON.stringify([change, revision]);
  const [got, setGot] = useState(/** @type {{key?: string, answer?: Preview, problem?: Problem}} */ ({}));
  const [progress, setProgress] = useState(0);
  useEffect(() => {
    if (!change) return undefined;
    let wanted = true;
    /** @type {Job | undefined} */
    let running;
    const timer = setTimeout(async () => {
      try {
        // A write that is under way may outdate the revision, and then the next preview follows.
        const job = await inTurn(
          async () =>
            store.workspace.revision === revision &&
            call("POST", "/api/jobs", { kind: "preview", change: { ...change, revision } }),
        );
        if (!job) return;
        running = job;
        if (!wanted) return void cancel(job);
        const { result } = await finished(job, (now) => wanted && setProgress(now.progress));
        if (wanted) setGot({ key, answer: /** @type {Preview} */ (result) });
      } catch (failure) {
        if (wanted) setGot({ key, problem: problemOf(failure) });
        look();
      } finally {
        running = undefined;
      }
    }, TYPING_PAUSE_MILLIS);
    return () => {
      wanted = false;
      clearTimeout(timer);
      if (running) cancel(running);
    };
  }, [key]);
  if (!change) return { busy: false };
  return got.key === key ? { ...got, busy: false } : { busy: true, progress };
}
