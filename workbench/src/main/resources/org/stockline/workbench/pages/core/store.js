// What this tab knows of the workspace, and every write to it.
import { call, finished, isUnfinished, problemOf, withQuery } from "../api.js";

const WATCH_MILLIS = 3000;

/**
 * @typedef {object} Store
 * @property {Offer} offer
 * @property {Workspace} workspace as this tab last took it up; another tab's change is never taken up unasked
 * @property {Plan} [plan]
 * @property {Map<number, {label: string, job: Job}>} jobs those that are being waited for
 * @property {{text: string, undo?: number}} [notice] what was just saved
 * @property {Problem} [problem] why the last action failed
 * @property {{changes: LoggedChange[], refused: boolean}} [conflict] what was changed elsewhere
 * @property {Problem} [lost] why the server cannot be reached
 */

/** The pages show once `start` has filled in the offer and the workspace. */
export const store = /** @type {Store} */ ({ jobs: new Map() });

let redraw = () => {};
/** @type {Promise<unknown>} */
let lastTurn = Promise.resolve();

/** @param {Partial<Store>} changes */
export function update(changes) {
  Object.assign(store, changes);
  redraw();
}

/**
 * Runs reads and writes of the revision one after another, so that quick clicks do not conflict with each other.
 * @template T @param {() => Promise<T>} work @returns {Promise<T>}
 */
export function inTurn(work) {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => {});
  return turn;
}

export const author = () => localStorage.getItem("author") ?? "";

/** @param {Workspace} workspace */
async function takeUp(workspace) {
  const isKnown = store.plan?.plan === workspace.plan && store.plan?.revision === workspace.revision && !store.lost;
  const plan = workspace.plan === undefined ? undefined : isKnown ? store.plan : await call("GET", "/api/plan");
  update({ workspace, plan, conflict: undefined, lost: undefined });
  if (isUnfinished(workspace.job) && !store.jobs.has(workspace.job.id)) {
    // The workspace then tells of a failure.
    follow("Planning", workspace.job)
      .catch(() => {})
      .then(look);
  }
}

const reload = async () => takeUp(await call("GET", "/api/workspace"));

/** Takes up what was changed elsewhere. */
export const catchUp = () => attempt(() => inTurn(reload));

/** @param {boolean} refused whether a write of this tab has failed for it */
async function showConflict(refused) {
  /** @type {{changes: LoggedChange[]}} */
  const { changes } = await call("GET", "/api/changes?limit=3");
  const unseen = changes.filter(({ revision }) => revision > store.workspace.revision);
  update({ conflict: { changes: unseen, refused }, lost: undefined, notice: undefined });
}

/** Looks for a new plan, a change from elsewhere, or a lost server. */
export const look = () =>
  inTurn(async () => {
    /** @type {Workspace} */
    const now = await call("GET", "/api/workspace");
    if (now.revision !== store.workspace.revision) await showConflict(store.conflict?.refused ?? false);
    else if (store.lost || JSON.stringify(now) !== JSON.stringify(store.workspace)) await takeUp(now);
  }).catch((failure) => update({ lost: problemOf(failure) }));

/** @param {() => void} onChange */
export async function start(onChange) {
  redraw = onChange;
  try {
    store.offer = await call("GET", "/api/settings");
    await reload();
    setInterval(() => document.hidden || look(), WATCH_MILLIS);
    document.addEventListener("visibilitychange", look);
  } catch (failure) {
    update({ lost: problemOf(failure) });
  }
}

/** Shows a job's progress until it ends. @param {string} label @param {Job} job */
export async function follow(label, job) {
  try {
    return await finished(job, (now) => update({ jobs: store.jobs.set(job.id, { label, job: now }) }));
  } finally {
    store.jobs.delete(job.id);
    redraw();
  }
}

/** @param {string} label @param {object} request @returns {Promise<Job>} the job, done or cancelled */
export const runJob = async (label, request) => follow(label, await call("POST", "/api/jobs", request));

/** @param {Job} job */
export const cancel = (job) => call("DELETE", `/api/jobs/${job.id}`).catch(look);

/** @returns {Promise<boolean>} whether there is now a plan of the workspace as it is */
export async function makePlan() {
  const job = await attempt(() => call("POST", "/api/jobs", { kind: "plan" }));
  if (!job) return false;
  await follow("Planning", job).catch(() => {});
  await look();
  return store.workspace.current;
}

/**
 * Runs an action, and shows any failure above the page.
 * @template T @param {() => Promise<T>} work @returns {Promise<T | undefined>}
 */
export async function attempt(work) {
  update({ problem: undefined });
  try {
    return await work();
  } catch (failure) {
    if (!store.conflict?.refused) update({ problem: problemOf(failure), notice: undefined });
    return undefined;
  }
}

/** Sends a write on top of the revision that this tab shows. @param {(revision: number) => Promise<any>} send */
export const write = (send) =>
  inTurn(async () => {
    try {
      const answer = await send(store.workspace.revision);
      await reload();
      return answer;
    } catch (failure) {
      if (problemOf(failure).revision !== undefined) await showConflict(true);
      throw failure;
    }
  });

/**
 * Saves a change, and offers to undo it. A change that builds on the settings is given as a function.
 * @param {Change | (() => Change)} change @returns {Promise<Saved>}
 */
export async function save(change) {
  const plan = store.plan?.plan;
  /** @type {Saved} */
  const saved = await write((revision) =>
    call("POST", "/api/changes", {
      revision,
      plan,
      author: author(),
      ...(typeof change === "function" ? change() : change),
    }),
  );
  if (saved.edits) {
    const { changes } = await call("GET", withQuery("/api/changes", { upTo: saved.revision, limit: 1 }));
    update({ notice: { text: changes[0].summary, undo: changes[0].undoes ? undefined : saved.revision } });
  }
  return saved;
}

/** @param {Change | (() => Change)} change */
export const trySave = (change) => attempt(() => save(change));

/** @param {string} name @returns {any} the value of a setting */
export const setting = (name) => store.workspace.settings[name];

/** @param {string} name a setting of the kind map @param {Record<string, string>} entries blank ones are removed */
export function withEntries(name, entries) {
  const kept = Object.entries({ ...setting(name), ...entries }).filter(([, value]) => value.trim());
  return { [name]: kept.length ? Object.fromEntries(kept) : null };
}
